import { builtin } from "./host.ts";

/** A value that follows the code which `run` starts, across awaits and callbacks. */
export interface AsyncScope<Value> {
  run<Result>(value: Value, fn: () => Result): Result;
  getStore(): Value | undefined;
}

export function createAsyncScope<Value>(): AsyncScope<Value> {
  return new (builtin("async_hooks").AsyncLocalStorage)<Value>();
}
