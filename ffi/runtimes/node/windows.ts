import { builtin } from "../../base/host.ts";
import { dll } from "../../windows/dll.ts";
import { windowsError } from "../../windows/errors.ts";
import { INVALID_HANDLE, kernel32, randomName, wide } from "../../windows/kernel32.ts";
import type { WindowsDoorbell, WindowsRuntime } from "../windows.ts";

const PIPE_ACCESS_DUPLEX = 3;
const FILE_FLAG_FIRST_PIPE_INSTANCE = 0x80000;
const PIPE_REJECT_REMOTE_CLIENTS = 8;

/** The doorbell is a named pipe with room for one client, which is this event loop. */
function openDoorbell(wake: () => void): WindowsDoorbell {
  const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
  const { CreateNamedPipeW, GetLastError } = kernel32;
  const mode = PIPE_ACCESS_DUPLEX | FILE_FLAG_FIRST_PIPE_INSTANCE;
  const pipe = CreateNamedPipeW(wide(path), mode, PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, null);
  if (pipe === INVALID_HANDLE) throw windowsError(GetLastError(), "CreateNamedPipe");
  dll.set_doorbell(pipe, 1);
  let isAlive = false;
  const keepAlive = (wanted: boolean): void => {
    isAlive = wanted;
    if (wanted) socket.ref();
    else socket.unref();
  };
  // A ring before the connection is made writes nothing.
  const socket = builtin("net").connect(path, () => {
    keepAlive(isAlive);
    wake();
  });
  socket.on("data", wake).unref();
  return {
    keepAlive,
    close: () => void socket.destroy(),
  };
}

export const nodeOnWindows: WindowsRuntime = {
  plainEmitter: () => process,
  openDoorbell,
};
