import { defineConfig } from "vitest/config";

// Generous limits: they catch a hang, and say nothing about speed.
const project = (name, include, exclude = []) => ({
  test: { name, include, exclude, testTimeout: 180_000, hookTimeout: 180_000 },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project(
        "node",
        ["test/**/*.test.ts"],
        ["test/browser/**", "test/jupyter/**", "test/package/**"],
      ),
      project("browser", ["test/browser/**/*.test.ts"]),
      project("jupyter", ["test/jupyter/**/*.test.ts"]),
      project("package", ["test/package/**/*.test.ts"]),
    ],
  },
});
