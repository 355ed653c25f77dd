const KEY = Symbol.for("sigwire.v2");

/**
 * State that every copy of the package on this thread has in common, as signals belong to the whole
 * process. A copy may be older or newer than this one, so a released shape may only gain fields.
 */
export function shared<State>(name: string, create: () => State): State {
  if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: new Map() });
  const states: Map<string, State> = Reflect.get(globalThis, KEY);
  if (!states.has(name)) states.set(name, create());
  return states.get(name) as State;
}
