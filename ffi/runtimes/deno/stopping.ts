import { UnsupportedError } from "../../base/errors.ts";
import { withRepair } from "../../posix/signals/repair.ts";
import { runWithTimeout } from "../node/vm.ts";
import type { RuntimeStopping } from "../stopping.ts";

export const denoStopping: RuntimeStopping = {
  bySignal: false,
  run(fn, { signals, timeoutMs, recover }) {
    if (signals !== 0n || timeoutMs === undefined) {
      throw new UnsupportedError(
        "Deno has no way for a signal to stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.",
      );
    }
    return runWithTimeout(fn, timeoutMs, withRepair(recover));
  },
};
