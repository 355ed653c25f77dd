import { defineConfig } from "vitest/config";
import { onPosix, testFiles } from "./test/support/portable.js";
import windows from "./test/windows/vitest.config.js";

const posix = defineConfig({
  test: {
    include: testFiles(onPosix, "test"),
    // Deadlines only catch hangs, so they are generous.
    testTimeout: process.env.SIGWIRE_SOAK ? 900_000 : Number(process.env.SIGWIRE_DEADLINE_MS ?? 120_000),
    hookTimeout: 300_000,
    maxWorkers: 3,
  },
});

export default process.platform === "win32" ? windows : posix;
