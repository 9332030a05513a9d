// What Cahier changes in JupyterLab's plugins and their settings. The build reads this file too.

export interface Schema {
  properties?: Record<string, { default?: unknown }>;
  [key: string]: unknown;
}

/** Plugins that need what this server lacks, or that one of ours replaces. */
const OMITTED_PLUGINS = new Set(
  [
    "application-extension:logo",
    "application-extension:faviconbusy",
    "apputils-extension:announcements",
    "apputils-extension:licenses-client",
    "apputils-extension:licenses-plugin",
    "apputils-extension:print",
    "apputils-extension:splash",
    "completer-extension:inline-completer",
    "completer-extension:inline-completer-factory",
    "completer-extension:inline-history",
    "fileeditor-extension:language-server",
    "filebrowser-extension:open-url",
    "notebook-extension:cell-executor",
    "notebook-extension:code-console",
    "notebook-extension:export",
    "notebook-extension:language-server",
    "notebook-extension:log-output",
    "notebook-extension:update-raw-mimetype",
    "tooltip-extension:consoles",
    "tooltip-extension:files",
    "translation-extension:plugin",
  ].map((id) => `@jupyterlab/${id}`),
);

/** Commands that would do nothing here: there is no console, terminal, hub or settings editor. */
const DEAD_COMMANDS = /console|subshell|^(hub|terminal|settingeditor):|^filebrowser:open-url$/;

const DEFAULTS: Record<string, Record<string, unknown>> = {
  // A button in someone else's Markdown could otherwise run any command of the interface.
  "@jupyterlab/apputils-extension:sanitizer": { allowCommandLinker: false },
  "@jupyterlab/apputils-extension:kernels-settings": { commsOverSubshells: "disabled" },
  "@jupyterlab/codemirror-extension:plugin": { defaultConfig: { indentUnit: "2" } },
  "@jupyterlab/notebook-extension:tracker": { autoStartDefaultKernel: true },
};

export function isOmittedPlugin(id: string): boolean {
  return OMITTED_PLUGINS.has(id);
}

function withoutDeadCommands(value: unknown): unknown {
  if (Array.isArray(value)) {
    return value
      .filter((item) => !DEAD_COMMANDS.test(item?.command ?? ""))
      .map(withoutDeadCommands);
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutDeadCommands(item)]),
  );
}

/** A plugin's schema with our defaults and no dead menu entry, or nothing if it is left out. */
export function adaptSchema(id: string, original: Schema): Schema | undefined {
  // The translator reads the settings of the language menu, which is left out.
  if (isOmittedPlugin(id) && id !== "@jupyterlab/translation-extension:plugin") return undefined;
  const schema = withoutDeadCommands(original) as Schema;
  if (isOmittedPlugin(id)) delete schema["jupyter.lab.menus"];
  for (const [key, value] of Object.entries(DEFAULTS[id] ?? {})) {
    schema.properties![key].default = value;
  }
  return schema;
}
