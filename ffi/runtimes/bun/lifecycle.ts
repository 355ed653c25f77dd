import type { Lifecycle } from "../lifecycle.ts";
import { flushBoth, nodeLifecycle } from "../node/lifecycle.ts";

export const bunLifecycle: Lifecycle = {
  ...nodeLifecycle,
  // Bun keeps its queue out of sight, and only waits for it at the end of the stream.
  finishOutput: () => flushBoth((output, done) => output.end(done)),
};
