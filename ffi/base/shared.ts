// Signals belong to the whole process, which can have several copies of the package. This file lets them share state.

/**
 * Copies with the same number share the objects from `shared` and the trampoline, whose exported symbols and DLL carry
 * the number in their names. CONTRIBUTING.md says when it has to change.
 */
export const LAYOUT_VERSION = 3;

const KEY = Symbol.for(`sigwire.v${LAYOUT_VERSION}`);

const states: Map<string, unknown> = Reflect.get(globalThis, KEY) ?? new Map();
Object.defineProperty(globalThis, KEY, { value: states });

/**
 * Returns the state of this name that all copies of the package on this thread have in common. The first copy's
 * `initial` is used. Another copy may be older or newer than this one, so a released object may only gain fields.
 */
// A bundler may drop a call whose result is unused, because any copy that needs the state creates it.
/* @__NO_SIDE_EFFECTS__ */
export function shared<State>(name: string, initial: State): State {
  if (!states.has(name)) states.set(name, initial);
  return states.get(name) as State;
}
