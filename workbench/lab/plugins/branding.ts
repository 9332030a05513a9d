import { ILabShell, type JupyterFrontEndPlugin } from "@jupyterlab/application";
import { Dialog, ICommandPalette, showDialog } from "@jupyterlab/apputils";
import { IMainMenu } from "@jupyterlab/mainmenu";
import { LabIcon } from "@jupyterlab/ui-components";
import { Widget } from "@lumino/widgets";
import svgstr from "../icon.svg";

const ABOUT = "cahier:about";
const icon = new LabIcon({ name: "cahier:icon", svgstr });

function aboutText(version: string): Widget {
  const body = new Widget();
  for (const textContent of [
    `Cahier ${version}: TypeScript notebooks, and a course in exact algebra and combinatorics.`,
    "Shift-Enter runs a cell, Tab completes a name, and Shift-Tab shows its documentation.",
    "The interface is JupyterLab, by Project Jupyter. Plotly draws the figures and MathJax the formulas.",
  ]) {
    body.node.append(Object.assign(document.createElement("p"), { textContent }));
  }
  body.addClass("cahier-About");
  return body;
}

export const branding: JupyterFrontEndPlugin<void> = {
  id: "cahier:branding",
  description: "Adds the logo and the About dialog.",
  autoStart: true,
  requires: [ILabShell, IMainMenu, ICommandPalette],
  activate(app, shell: ILabShell, menu: IMainMenu, palette: ICommandPalette) {
    const logo = new Widget();
    logo.id = "jp-MainLogo";
    icon.element({
      container: logo.node,
      elementPosition: "center",
      margin: "2px 2px 2px 8px",
      width: "20px",
    });
    shell.add(logo, "top", { rank: 0 });

    app.commands.addCommand(ABOUT, {
      label: "About Cahier",
      execute: () =>
        showDialog({
          title: "About Cahier",
          body: aboutText(app.version),
          buttons: [Dialog.okButton({ label: "Close" })],
        }),
    });
    menu.helpMenu.addGroup([{ command: ABOUT }], 0);
    palette.addItem({ command: ABOUT, category: "Help" });
  },
};
