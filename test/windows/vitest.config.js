import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { onWindows, testFiles } from "../support/portable.js";

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: {
    include: testFiles(onWindows, "test/windows"),
    globalSetup: "test/windows/support/setup.js",
    // Deadlines only catch hangs, so they are generous.
    testTimeout: Number(process.env.SIGWIRE_DEADLINE_MS ?? 120_000),
    maxWorkers: 2,
  },
});
