import { defineConfig } from "vitest/config";

// Generous limits: they catch a hang, and say nothing about speed.
const project = (name, folders, options) => ({
  test: {
    name,
    include: folders.map((folder) => `test/${folder}/**/*.test.ts`),
    testTimeout: 180_000,
    hookTimeout: 180_000,
    ...options,
  },
});

const MATHEMATICS = "algebra newton trees lozenges groebner signed-tilings hilbert".split(" ");
const OUTSIDE = ["browser", "jupyter", "package"];

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      // Loading the library anew for each file would take longer than their tests do.
      project("mathematics", MATHEMATICS, { isolate: false }),
      project("node", ["*"], {
        exclude: [...MATHEMATICS, ...OUTSIDE].map((folder) => `test/${folder}/**`),
      }),
      // A browser, another Jupyter and the registry have races and outages of their own.
      ...OUTSIDE.map((name) => project(name, [name], { retry: 1 })),
    ],
  },
});
