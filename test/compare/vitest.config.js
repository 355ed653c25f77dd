import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: { include: ["test/compare/*.js"], exclude: ["**/*.config.js"], testTimeout: 60_000, maxWorkers: 1 },
});
