import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { Notification, type ISessionContext } from "@jupyterlab/apputils";
import { PathExt } from "@jupyterlab/coreutils";
import { INotebookCellExecutor, runCell, type NotebookPanel } from "@jupyterlab/notebook";
import { Widget } from "@lumino/widgets";
import type { Notebook } from "../../notebook/format.js";
import { assertRunnable } from "../../notebook/language.js";

const NOTICE_HEIGHT_PX = 32;

/** Why a notebook has no kernel, for those written in another language. */
const refusals = new WeakMap<ISessionContext, string>();

function refusalFor({ context }: NotebookPanel): string | undefined {
  const notebook = { metadata: context.model.metadata } as unknown as Notebook;
  try {
    assertRunnable(notebook, PathExt.basename(context.path));
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function openForReading(panel: NotebookPanel, refusal: string): void {
  const session = panel.sessionContext;
  session.kernelPreference = { ...session.kernelPreference, shouldStart: false };
  refusals.set(session, refusal);

  const notice = new Widget();
  notice.addClass("cahier-Notice");
  notice.node.role = "status";
  notice.node.textContent = `${refusal} You can read it here, but not run it.`;
  notice.node.style.minHeight = `${NOTICE_HEIGHT_PX}px`;
  panel.contentHeader.addWidget(notice);

  // The reader may still choose our kernel from the Kernel menu.
  session.kernelChanged.connect((_, { newValue }) => {
    if (!newValue) return;
    refusals.delete(session);
    notice.dispose();
  });
}

export const foreignNotebooks: JupyterFrontEndPlugin<void> = {
  id: "cahier:foreign-notebooks",
  description: "Opens notebooks in other languages with no kernel, and says why.",
  autoStart: true,
  activate(app) {
    app.docRegistry.addWidgetExtension("Notebook", {
      createNew(panel: NotebookPanel) {
        void panel.context.ready.then(() => {
          const refusal = refusalFor(panel);
          if (refusal) openForReading(panel, refusal);
        });
      },
    });
  },
};

export const cellExecutor: JupyterFrontEndPlugin<INotebookCellExecutor> = {
  id: "cahier:cell-executor",
  description: "Runs cells, also those sent before the kernel is there.",
  autoStart: true,
  provides: INotebookCellExecutor,
  activate: () => ({
    async runCell(options) {
      const { cell, sessionContext: session } = options;
      if (cell.model.type !== "code" || !session) return runCell(options);
      const refusal = refusals.get(session);
      if (refusal) {
        const isShown = Notification.manager.notifications.some((n) => n.message === refusal);
        if (!isShown) Notification.warning(refusal, { autoClose: 5000 });
        return false;
      }
      // JupyterLab would drop the cell without a word.
      if (!session.session && !session.hasNoKernel) await session.ready;
      return runCell(options);
    },
  }),
};
