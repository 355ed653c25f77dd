import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: {
    include: ["test/windows/*.test.js"],
    globalSetup: "test/windows/support/setup.js",
    // Deadlines only catch hangs, so they are generous.
    testTimeout: Number(process.env.SIGWIRE_DEADLINE_MS ?? 120_000),
    maxWorkers: 2,
  },
});
