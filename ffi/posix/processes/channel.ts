// Gives a supervised child an IPC channel like the one that this process has from its parent. The runtime may already
// have read messages from the real channel, and the program may use it too. So the child gets a socket of its own, with
// the protocol of node:child_process, which is one line of JSON for each message.

import type { Socket } from "node:net";
import { builtin, isBun } from "../../base/host.ts";
import { warn } from "../../base/warn.ts";
import { hasParentChannel, relayMessages } from "../../runtimes/parent-channel.ts";
import { isGranted } from "../../runtimes/permissions.ts";
import { C } from "../abi/index.ts";
import { createSocketPair } from "../libc/descriptors.ts";
import { libc } from "../libc/index.ts";
import { readOwn } from "../libc/procfs.ts";
import { BOTH, calls } from "./calls.ts";

export interface Channel {
  /** The child's end, and the number that it has to get in the child. */
  readonly passed: readonly [from: number, to: number];
  readonly variables: Readonly<Record<string, string>>;
  /** Call this after the fork. The returned function resolves once all of the child's messages have been passed on. */
  start(): () => Promise<void>;
  /** Call this in place of `start` if there is no child. */
  cancel(): void;
}

/** The runtimes remove the variable from the environment, and only Node tells the number. */
function numberOfChannel(): number {
  const original = /(?:^|\0)NODE_CHANNEL_FD=(\d+)/.exec(readOwn("environ"))?.[1];
  return Number(Reflect.get(process.channel ?? {}, "fd") ?? original ?? 3);
}

/** Returns undefined on the older versions of Deno, which cannot make a socket from a descriptor. */
function adopt(fd: number): Socket | undefined {
  const net = builtin("net");
  try {
    // Bun's Socket cannot do it either, and only Bun's `connect` can.
    return isBun ? net.connect({ fd } as never) : new net.Socket({ fd, readable: true, writable: true });
  } catch {
    return undefined;
  }
}

function relayThrough(socket: Socket, fd: number): () => Promise<void> {
  const send = (message: unknown): void => void socket.write(`${JSON.stringify(message)}\n`);
  const relay = relayMessages({ send, disconnect: () => socket.end() });
  const ended = new Promise((resolve) => socket.on("end", resolve).on("close", resolve));
  let unread = "";

  function receive(line: string): void {
    const message = JSON.parse(line);
    const hasHandle = message?.cmd === "NODE_HANDLE";
    relay.fromChild(hasHandle ? message.msg : message);
    if (!hasHandle) return;
    warn("a socket or server that the child has sent cannot be passed on to the parent.");
    // The child holds its further messages back until it has this answer.
    send({ cmd: "NODE_HANDLE_ACK" });
  }

  // A write fails if the child has closed its end.
  socket.on("error", () => {});
  socket.setEncoding("utf8").on("data", (text: string) => {
    const lines = text.split("\n");
    lines[0] = unread + lines[0];
    unread = lines.pop() as string;
    for (const line of lines) {
      try {
        receive(line);
      } catch (error) {
        warn(`could not pass a message on to the parent: ${(error as Error).message}`);
      }
    }
  });
  return async () => {
    // A descendant may still have the other end. After this call, the socket ends once it is empty.
    if (!socket.destroyed) calls.shutdown(fd, BOTH.SHUT_RD);
    await ended;
    await relay.close();
    socket.destroy();
  };
}

/** Returns undefined if this process has no channel, or may not read the environment that the child has to get. */
export function prepareChannel(): Channel | undefined {
  if (!hasParentChannel() || !isGranted({ name: "env" })) return undefined;
  const number = numberOfChannel();
  const [ours, theirs] = createSocketPair();
  const socket = adopt(ours);
  if (!socket) {
    for (const fd of [ours, theirs]) libc.close(fd);
    return undefined;
  }
  // A child expects a blocking socket.
  libc.fcntl(theirs, C.F_SETFL, 0);
  return {
    passed: [theirs, number],
    variables: { NODE_CHANNEL_FD: String(number), NODE_CHANNEL_SERIALIZATION_MODE: "json" },
    start() {
      libc.close(theirs);
      return relayThrough(socket, ours);
    },
    cancel() {
      libc.close(theirs);
      socket.destroy();
    },
  };
}
