import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { CodeMirrorSearchHighlighter } from "@jupyterlab/codemirror";

export const workarounds: JupyterFrontEndPlugin<void> = {
  id: "cahier:workarounds",
  description: "Mends two errors of JupyterLab 4.6.",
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
  },
};
