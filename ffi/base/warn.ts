import { isMainThread } from "./host.ts";

/** Writes a line to stderr, and never throws. A worker stays silent, since each one would repeat the main thread. */
export function warn(text: string): void {
  try {
    if (isMainThread()) console.error(`sigwire: ${text}`);
  } catch {
    // There is nowhere left to report this.
  }
}
