import { defineConfig } from "vitest/config";

// Generous limits: they catch a hang, and say nothing about speed.
const project = (name, include, options) => ({
  test: { name, include, testTimeout: 180_000, hookTimeout: 180_000, ...options },
});

// A browser, another Jupyter and the registry have races and outages of their own.
const OUTSIDE = { retry: 1 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project("node", ["test/**/*.test.ts"], { exclude: ["test/{browser,jupyter,package}/**"] }),
      project("browser", ["test/browser/**/*.test.ts"], OUTSIDE),
      project("jupyter", ["test/jupyter/**/*.test.ts"], OUTSIDE),
      project("package", ["test/package/**/*.test.ts"], OUTSIDE),
    ],
  },
});
