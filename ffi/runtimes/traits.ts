// The plain facts in which the runtimes differ.
import { forRuntime } from "../base/host.ts";
import { bunTraits } from "./bun/traits.ts";
import { denoTraits } from "./deno/traits.ts";
import { nodeTraits } from "./node/traits.ts";

export interface Traits {
  /** A signal that the runtime needs for itself, and what for. */
  readonly keptSignal?: { readonly name: string; readonly use: string };
  /** Whether the event loop lifts its thread's mask while it sleeps, so that the kernel keeps nothing pending. */
  readonly liftsMasks: boolean;
  /** Whether child processes start with an empty mask, whatever the thread that starts them has blocked. */
  readonly clearsChildMasks?: true;
  /** Whether SIGINT and SIGTERM start out with a handler that relies on SA_RESETHAND. */
  readonly hasOneShotHandler?: true;
  usesMusl(): boolean;
  /** Whether watch mode is on, and reloads the program by replacing the process's image. */
  reloadsByExec(): boolean;
}

export const traits: Traits = forRuntime({ bun: bunTraits, deno: denoTraits, node: nodeTraits });
