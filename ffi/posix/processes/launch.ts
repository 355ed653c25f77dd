// Starts a program without the runtime's help. The runtimes cannot report that a child has stopped or that a real-time
// signal has killed it, and they differ in which masks and ignored signals a child inherits.

import type { OSError } from "../../base/errors.ts";
import { isBun } from "../../base/host.ts";
import { setOf } from "../../base/sets.ts";
import type { Command } from "../../interface/processes.ts";
import { inheritedDescriptors } from "../../runtimes/inherited.ts";
import { createSocketPair } from "../libc/descriptors.ts";
import { check, libc, osError } from "../libc/index.ts";
import { cString, linker } from "../libc/link.ts";
import { trampoline } from "../native/index.ts";
import type { Channel } from "./channel.ts";

/** A forked process that waits for `proceed` before it executes its program. */
export interface Launch {
  readonly pid: number;
  proceed(): void;
  /** Call this once, after the process has ended. Returns the error if the program could not be executed. */
  finish(): OSError | undefined;
}

/** Returns a null-terminated array of pointers, followed by the strings that they point to. */
function stringArray(texts: readonly string[]): Uint8Array {
  const strings = texts.map(cString);
  let offset = 8 * (strings.length + 1);
  const buffer = new ArrayBuffer(strings.reduce((size, string) => size + string.length, offset));
  const bytes = new Uint8Array(buffer);
  const pointers = new BigUint64Array(buffer, 0, strings.length);
  const address = linker().ffi.addressOf(bytes);
  strings.forEach((string, index) => {
    pointers[index] = address + BigInt(offset);
    bytes.set(string, offset);
    offset += string.length;
  });
  return bytes;
}

/** Returns undefined if the child is to get libc's environment. Bun does not write changes of `process.env` to that. */
function environmentOf({ env }: Command, channel: Channel | undefined): Record<string, string | undefined> | undefined {
  return env || isBun || channel ? { ...(env ?? process.env), ...channel?.variables } : undefined;
}

export function launch(command: Command, ignored: readonly number[], channel: Channel | undefined): Launch {
  const { words, cwd } = command;
  const env = environmentOf(command, channel);
  const variables = Object.entries(env ?? {}).filter(([, value]) => value !== undefined);
  const passed = new Int32Array([...inheritedDescriptors().flatMap((fd) => [fd, fd]), ...(channel?.passed ?? []), -1]);
  const argv = stringArray(words);
  const envp = env ? stringArray(variables.map(([name, value]) => `${name}=${value}`)) : null;
  const folder = cwd === undefined ? null : cString(cwd);
  const [gate, farEnd] = createSocketPair();
  const pid = trampoline().call.fork_command(
    argv,
    envp,
    folder,
    setOf(ignored),
    new Int32Array([gate, farEnd]),
    passed,
  );
  const close = (): void => {
    libc.close(gate);
    libc.close(farEnd);
  };
  if (pid < 0) {
    close();
    throw osError(-pid, "fork");
  }
  return {
    pid,
    proceed: () => void check(libc.write(gate, new Uint8Array(1), 1n), "write"),
    finish() {
      const answer = new Int32Array(1);
      libc.read(gate, answer, 4n);
      close();
      const [error = 0] = answer;
      if (error === 0) return undefined;
      return error < 0 ? osError(-error, "chdir", cwd) : osError(error, "execvp", words[0]);
    },
  };
}
