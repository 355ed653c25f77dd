// Making sigwire's descriptors acceptable to the runtime's node:fs.
import { forRuntime } from "../base/host.ts";
import { denoDescriptors } from "./deno/descriptors.ts";

export interface RuntimeDescriptors {
  /** Returns a descriptor for the same file that node:fs accepts too, and closes `fd` if that is another. */
  adopt(fd: number): number;
  /** Closes `fd` if the runtime keeps a record of it, and returns whether it did. */
  close(fd: number): boolean;
}

const anyNumber: RuntimeDescriptors = { adopt: (fd) => fd, close: () => false };

export const runtimeDescriptors: RuntimeDescriptors = forRuntime({
  bun: anyNumber,
  deno: denoDescriptors,
  node: anyNumber,
});
