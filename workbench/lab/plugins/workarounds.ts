import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { CellToolbarTracker } from "@jupyterlab/cell-toolbar";
import type { Cell } from "@jupyterlab/cells";
import { CodeMirrorSearchHighlighter } from "@jupyterlab/codemirror";

export const workarounds: JupyterFrontEndPlugin<void> = {
  id: "cahier:workarounds",
  description: "Mends errors of JupyterLab 4.6.",
  autoStart: true,
  activate(app) {
    // Settings › Auto Close Brackets also calls the console's command, without checking for it.
    app.commands.addCommand("console:toggle-autoclosing-brackets", { execute: () => {} });

    // A cell added while the search box is open is given its editor twice, which throws.
    const { prototype } = CodeMirrorSearchHighlighter;
    const { setEditor } = prototype;
    prototype.setEditor = function (editor) {
      if (!Reflect.get(this, "_cm")) setEditor.call(this, editor);
    };

    // Side by side, the toolbar measures the outputs of text cells too, which have none.
    const measure = Reflect.get(CellToolbarTracker.prototype, "_outputOverlapsToolbar");
    Object.assign(CellToolbarTracker.prototype, {
      _outputOverlapsToolbar(cell: Cell): boolean {
        return cell.model.type === "code" && measure.call(this, cell);
      },
    });
  },
};
