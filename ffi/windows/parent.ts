// Detects the parent's exit. Windows' thread pool waits for the parent, and then disconnects a named pipe that the
// event loop is connected to.

import { builtin } from "../base/host.ts";
import type { Watch } from "../interface/processes.ts";
import { windowsError } from "./errors.ts";
import { addressIn, INVALID_HANDLE, kernel32, randomName, SYNCHRONIZE_AND_QUERY, wide } from "./kernel32.ts";

const THIS_PROCESS = INVALID_HANDLE;
const ERROR_INVALID_PARAMETER = 87;
const DUPLEX_FIRST_INSTANCE = 0x80003;
const PIPE_REJECT_REMOTE_CLIENTS = 8;
const INFINITE = 0xffffffff;
const WT_EXECUTEONLYONCE = 8;

function startOf(handle: bigint): bigint {
  const [start, unused] = [new BigUint64Array(1), new BigUint64Array(1)];
  kernel32.GetProcessTimes(handle, start, unused, unused, unused);
  return start[0] as bigint;
}

/**
 * Returns a handle for the parent, or undefined if it has exited. Windows goes on reporting the id of a dead parent,
 * which a newer process may have reused.
 */
function openParent(): bigint | undefined {
  const { GetLastError } = kernel32;
  const { ppid } = process;
  const parent = kernel32.OpenProcess(SYNCHRONIZE_AND_QUERY, 0, ppid);
  if (parent === 0n) {
    const error = GetLastError();
    if (error === ERROR_INVALID_PARAMETER) return undefined;
    throw windowsError(error, "OpenProcess", ppid);
  }
  if (startOf(parent) <= startOf(THIS_PROCESS)) return parent;
  kernel32.CloseHandle(parent);
  return undefined;
}

export function watchParent(onGone: () => void): Watch {
  const parent = openParent();
  if (parent === undefined) return { check: onGone, close() {} };
  const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
  const { CloseHandle, CreateNamedPipeW, GetLastError, GetModuleHandleW } = kernel32;
  const pipe = CreateNamedPipeW(wide(path), DUPLEX_FIRST_INSTANCE, PIPE_REJECT_REMOTE_CLIENTS, 1, 0, 0, 0, null);
  if (pipe === INVALID_HANDLE) {
    const error = GetLastError();
    CloseHandle(parent);
    throw windowsError(error, "CreateNamedPipe");
  }
  const wait = new BigUint64Array(1);
  let isOpen = true;
  const check = (): void => {
    if (isOpen && kernel32.WaitForSingleObject(parent, 0) === 0) onGone();
  };
  const socket = builtin("net").connect(path, () => {
    if (!isOpen) return;
    socket.unref();
    const disconnect = addressIn(GetModuleHandleW(wide("kernel32.dll")), "DisconnectNamedPipe");
    kernel32.RegisterWaitForSingleObject(wait, parent, disconnect, pipe, INFINITE, WT_EXECUTEONLYONCE);
  });
  const onError = (error: Error): void => {
    // Once the socket has connected, an error only means that the pipe has been disconnected.
    if (isOpen && wait[0] === 0n) throw error;
  };
  socket.on("error", onError).on("close", check).resume();
  return {
    check,
    close() {
      isOpen = false;
      // INVALID_HANDLE makes the call wait for a callback that is already running.
      if (wait[0]) kernel32.UnregisterWaitEx(wait[0], INVALID_HANDLE);
      socket.destroy();
      CloseHandle(pipe);
      CloseHandle(parent);
    },
  };
}
