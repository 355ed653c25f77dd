const KEY = Symbol.for("sigwire.v2");

const states: Map<string, unknown> = (globalThis as { [KEY]?: Map<string, unknown> })[KEY] ?? new Map();
Object.defineProperty(globalThis, KEY, { value: states });

/**
 * State that every copy of the package on this thread has in common, as signals belong to the whole process. The
 * first copy's `initial` is used. A copy may be older or newer than this one, so a released shape may only gain fields.
 */
export function shared<State>(name: string, initial: State): State {
  if (!states.has(name)) states.set(name, initial);
  return states.get(name) as State;
}
