// Starts sigwire's helper processes, the witness and the keeper. Each is a fork that talks to this process by a socket.

import { helpers } from "../../base/helpers.ts";
import { C, isLinux } from "../abi/index.ts";
import { SIG } from "../abi/signals.ts";
import { createSocketPair } from "../libc/descriptors.ts";
import { libc, osError } from "../libc/index.ts";
import { readOwn } from "../libc/procfs.ts";
import { BOTH, waitFlag, waitFor } from "./calls.ts";
import { killAndReap, reap } from "./own.ts";

export interface Helper {
  readonly pid: number;
  readonly socket: number;
  isAlive(): boolean;
  /** Waits until the helper has written into `answer`. Returns false if it has died instead. */
  receive(answer: ArrayBufferView): boolean;
  /** Ends the helper without letting it act. */
  dismiss(): void;
  /** Makes the helper act as if this process had died. */
  abandon(): void;
}

/** How often to check whether a helper that does not answer has been stopped or killed. */
const ANSWER_TIMEOUT_MS = 20;

/** Returns where the process's arguments are in memory, so that a helper can overwrite them with its own name. */
function commandLineRange(): [address: bigint, length: bigint] {
  const stat = isLinux ? readOwn("stat") : "";
  // The range is in fields 48 and 49. They are counted from the end of field 2, the name, which may contain spaces.
  const [start = 0n, end = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
  return [start, end - start];
}

/** `fork` returns the helper's pid or a negated errno. */
export function startHelper(fork: (socket: number, commandLine: bigint, length: bigint) => number): Helper {
  const range = commandLineRange();
  // The helper's end stays open in this process too, so that writing to a dead helper raises no SIGPIPE.
  const [socket, farEnd] = createSocketPair();
  const pid = fork(farEnd, ...range);
  const close = (): void => {
    libc.close(socket);
    libc.close(farEnd);
  };
  if (pid < 0) {
    close();
    throw osError(-pid, "fork");
  }
  helpers.add(pid);
  let hasEnded = false;

  function isAlive(): boolean {
    hasEnded ||= waitFor(BOTH.P_PID, pid, BOTH.WEXITED) !== "none";
    return !hasEnded;
  }

  return {
    pid,
    socket,
    isAlive,
    receive(answer) {
      while (!hasEnded) {
        libc.poll(new Int32Array([socket, C.POLLIN]), 1n, ANSWER_TIMEOUT_MS);
        if (libc.read(socket, answer, BigInt(answer.byteLength)) > 0) return true;
        // A SIGSTOP to the group stops a helper too, and the SIGCONT may have been sent to this process only.
        if (typeof waitFor(BOTH.P_PID, pid, waitFlag("WSTOPPED")) === "object") libc.kill(pid, SIG.SIGCONT);
        isAlive();
      }
      return false;
    },
    dismiss() {
      if (!hasEnded) killAndReap(pid);
      hasEnded = true;
      helpers.delete(pid);
      close();
    },
    abandon() {
      close();
      if (!hasEnded) reap(pid);
      hasEnded = true;
      helpers.delete(pid);
    },
  };
}
