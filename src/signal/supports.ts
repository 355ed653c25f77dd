import { facts, type Supports } from "../../ffi/index.ts";

export type { Supports };

/** What works here. A call that does not throws `UnsupportedError`. */
export const supports: Supports = Object.freeze(facts.supports);
