// How each runtime treats signals and signal masks on Linux and macOS.

import { isBun, isDeno } from "../../base/host.ts";

interface Traits {
  /** The event loop unblocks all signals while it sleeps, so the kernel keeps none of them pending. */
  readonly liftsMasks?: true;
  /** Child processes start with an empty mask, whatever the thread that starts them has blocked. */
  readonly clearsChildMasks?: true;
  /** SIGINT and SIGTERM start out with a handler that relies on SA_RESETHAND. */
  readonly hasOneShotHandler?: true;
}

const bunTraits: Traits = { liftsMasks: true };
const denoTraits: Traits = {};
const nodeTraits: Traits = { clearsChildMasks: true, hasOneShotHandler: true };

export const traits: Traits = isBun ? bunTraits : isDeno ? denoTraits : nodeTraits;
