import { afterEach, beforeEach } from "vitest";

const HOST = Symbol.for("cahier.host");

/** Stands in for the kernel in each test, and records what the library shows. */
export function useHost() {
  const record = { shown: [], updates: [], warnings: [] };
  beforeEach(() => {
    Object.assign(record, { shown: [], updates: [], warnings: [] });
    globalThis[HOST] = {
      display: (bundle, id) => record.shown.push({ bundle, id }),
      update: (bundle, id) => record.updates.push({ bundle, id }),
      format: (value) => JSON.stringify(value),
      warn: (text) => record.warnings.push(text),
    };
  });
  afterEach(() => delete globalThis[HOST]);
  return record;
}
