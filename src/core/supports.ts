import { facts, type Supports, supportsFeature } from "../../ffi/index.ts";

function createSupports(): Supports {
  const result = {};
  for (const feature of Object.keys(facts.supports) as (keyof Supports)[]) {
    Object.defineProperty(result, feature, { get: () => supportsFeature(feature), enumerable: true });
  }
  // `console.log` would otherwise print "[Getter]" in place of each value.
  Object.defineProperty(result, Symbol.for("nodejs.util.inspect.custom"), { value: () => ({ ...result }) });
  return Object.freeze(result) as Supports;
}

/**
 * The features that work in this process. A call that needs a missing one throws `UnsupportedError`. Reading a property
 * loads sigwire's native code, since only that shows whether it can be loaded.
 */
export const supports: Supports = /* @__PURE__ */ createSupports();
