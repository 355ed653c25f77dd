import type { Traits } from "../traits.ts";

export const bunTraits: Traits = {
  keptSignal: { name: "SIGPWR", use: "Bun's collector suspends threads with it" },
  liftsMasks: true,
  // Loading node:fs to look at the executable would take longer than the rest of the import.
  usesMusl: () => process.release.sourceUrl?.includes("-musl") ?? false,
  reloadsByExec: () => process.execArgv.includes("--watch"),
};
