import { shared } from "../../base/shared.ts";

/** The ids of the supervised children and their witnesses, which are no orphans. */
export function ownChildren(): Set<number> {
  return shared("ownChildren", () => new Set<number>());
}
