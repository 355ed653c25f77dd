/** What crosses the FFI boundary: `u64` is also an address, and `buffer` is JavaScript's memory. */
export type NativeType = "i32" | "u32" | "u64" | "buffer" | "void";

export interface Signature {
  readonly args: readonly NativeType[];
  readonly returns: NativeType;
}

export type NativeFunction = (...args: never[]) => unknown;

/** The event loop's end of the doorbell. It holds the loop only when told to. */
export interface Watcher {
  keepAlive(wanted: boolean): void;
  close(): void;
}

/** All that differs between the runtimes' FFIs. */
export interface Adapter {
  readonly isMainThread: boolean;
  /** Binds a function that `library` exports. */
  open(library: string, name: string, signature: Signature): NativeFunction;
  bind(address: bigint, signature: Signature): NativeFunction;
  /** Native memory, not copied. */
  view(address: bigint, size: number): ArrayBuffer;
  addressOf(bytes: ArrayBufferView): bigint;
  /** errno as the last call left it, where the FFI saves it. */
  readonly errno?: () => number;
  /** Takes over a non-blocking descriptor. Each time bytes arrive, reads them and then calls `wake`. */
  watch(fd: number, wake: () => void, libc: WatchSupport): Watcher;
}

/** The part of libc that a watcher may need. */
export interface WatchSupport {
  lookup(name: string): bigint;
  allocate(size: number): bigint;
  read(fd: number, into: Uint8Array): void;
  close(fd: number): void;
}
