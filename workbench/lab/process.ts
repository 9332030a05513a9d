/** Stands in for Node's `process`. Relative links in Markdown are resolved against `cwd()`. */
export const process = { env: {}, cwd: (): string => "/" };
