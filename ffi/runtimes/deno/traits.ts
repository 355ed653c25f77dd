import type { Traits } from "../traits.ts";

export const denoTraits: Traits = {
  liftsMasks: false,
  usesMusl: () => Deno.build.env === "musl",
  reloadsByExec: () => false,
};
