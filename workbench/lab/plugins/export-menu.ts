import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { ICommandPalette, Notification, showErrorMessage } from "@jupyterlab/apputils";
import { PathExt, URLExt } from "@jupyterlab/coreutils";
import { IMainMenu } from "@jupyterlab/mainmenu";
import { INotebookTracker, type NotebookPanel } from "@jupyterlab/notebook";
import { ServerConnection } from "@jupyterlab/services";
import { MenuSvg } from "@jupyterlab/ui-components";

type Choice = { name: string; to: "html" | "slides"; hideCode: boolean };

const EXPORT = "cahier:export";
const TITLE = "Export Notebook As";
const CHOICES: Choice[] = [
  { name: "Web Page", to: "html", hideCode: false },
  { name: "Web Page Without Code", to: "html", hideCode: true },
  { name: "Slides", to: "slides", hideCode: false },
  { name: "Slides Without Code", to: "slides", hideCode: true },
];

function download(name: string, html: string): void {
  const href = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function exportAs({ context }: NotebookPanel, { to, hideCode }: Choice): Promise<void> {
  const settings = ServerConnection.makeSettings();
  const response = await ServerConnection.makeRequest(
    URLExt.join(settings.baseUrl, "api/export", URLExt.encodeParts(context.path)),
    { method: "POST", body: JSON.stringify({ content: context.model.toJSON(), to, hideCode }) },
    settings,
  );
  if (!response.ok) throw await ServerConnection.ResponseError.create(response);
  const { html, warnings }: { html: string; warnings: string[] } = await response.json();
  const stem = PathExt.basename(context.path, PathExt.extname(context.path));
  download(`${stem}${to === "slides" ? ".slides" : ""}.html`, html);
  const more = warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : "";
  if (warnings.length > 0) Notification.warning(`In ${warnings[0]}${more}`, { autoClose: 10_000 });
}

export const exportMenu: JupyterFrontEndPlugin<void> = {
  id: "cahier:export",
  description: "Adds File › Export Notebook As.",
  autoStart: true,
  requires: [INotebookTracker, IMainMenu, ICommandPalette],
  activate(
    { commands, shell },
    notebooks: INotebookTracker,
    menu: IMainMenu,
    palette: ICommandPalette,
  ) {
    commands.addCommand(EXPORT, {
      label: ({ name, isPalette }) => (isPalette ? `${TITLE} ${name}` : String(name)),
      isEnabled: () =>
        notebooks.currentWidget !== null && notebooks.currentWidget === shell.currentWidget,
      execute: (choice) =>
        exportAs(notebooks.currentWidget!, choice as Choice).catch((error: Error) =>
          showErrorMessage("The notebook could not be exported", error),
        ),
    });
    const submenu = new MenuSvg({ commands });
    submenu.title.label = TITLE;
    for (const args of CHOICES) {
      submenu.addItem({ command: EXPORT, args });
      palette.addItem({
        command: EXPORT,
        args: { ...args, isPalette: true },
        category: "Notebook",
      });
    }
    menu.fileMenu.addGroup([{ type: "submenu", submenu }], 10);
  },
};
