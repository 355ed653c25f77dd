// Gives access to internals of Deno that have no public API. Any of them may be missing.
interface Core {
  refOpPromise?(promise: Promise<unknown>): void;
  unrefOpPromise?(promise: Promise<unknown>): void;
  close?(id: number): void;
  resources?(): Record<number, string>;
}

export function denoInternals(): Record<string, unknown> | undefined {
  return Reflect.get(Deno, Reflect.get(Deno, "internal"));
}

export function denoCore(): Core {
  return denoInternals()?.core ?? {};
}
