import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { Notification, type ISessionContext } from "@jupyterlab/apputils";
import type { ICodeCellModel } from "@jupyterlab/cells";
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

const initializations = new WeakMap<ISessionContext, Promise<unknown>>();

/** One promise a notebook, so that the cells waiting on it keep their order. */
function initialized(session: ISessionContext): Promise<unknown> {
  if (!initializations.has(session)) initializations.set(session, session.initialize());
  return initializations.get(session)!;
}

export const cellExecutor: JupyterFrontEndPlugin<INotebookCellExecutor> = {
  id: "cahier:cell-executor",
  description: "Runs cells, also those sent before the kernel is there.",
  autoStart: true,
  provides: INotebookCellExecutor,
  activate: () => ({
    async runCell(options) {
      const { cell, sessionContext: session } = options;
      const hasCode =
        cell.model.type === "code" && cell.model.sharedModel.getSource().trim() !== "";
      if (!hasCode || !session) return runCell(options);
      const refusal = refusals.get(session);
      if (refusal) {
        const isShown = Notification.manager.notifications.some((n) => n.message === refusal);
        if (!isShown) Notification.warning(refusal, { autoClose: 5000 });
        return false;
      }
      // JupyterLab would drop the cell without a word.
      if (!session.isReady) (cell.model as ICodeCellModel).executionState = "running";
      await initialized(session);
      return runCell(options);
    },
  }),
};
