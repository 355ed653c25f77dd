/** The two things that we need from Deno and that it has no public API for. Either may be missing. */
interface Core {
  refOpPromise?(promise: Promise<unknown>): void;
  unrefOpPromise?(promise: Promise<unknown>): void;
  resources?(): Record<number, string>;
}

export function denoCore(): Core {
  return Reflect.get(Deno, Reflect.get(Deno, "internal"))?.core ?? {};
}
