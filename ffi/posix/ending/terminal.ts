// Finds the mode that the terminal had before the program made it raw, so that the trampoline can restore it.

import { lifecycle } from "../../runtimes/lifecycle/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { abi, C } from "../abi/index.ts";
import { libc } from "../libc/index.ts";
import { trampoline } from "../native/index.ts";

function modeOf(fd: number): Int32Array | undefined {
  const mode = new Int32Array(32);
  return libc.tcgetattr(fd, mode) === 0 ? mode : undefined;
}

function isCooked(mode: Int32Array | undefined): mode is Int32Array {
  return ((mode?.[abi.termios.c_lflag / 4] ?? 0) & C.ICANON) !== 0;
}

/** Only the runtime knows the mode that it replaced, so this has it restore that mode for a moment, and reads it. */
function modeBeforeRaw(fd: number, raw: Int32Array): Int32Array | undefined {
  if (fd !== 0 || !lifecycle.mayBeRaw()) return undefined;
  lifecycle.setRaw(false);
  const mode = modeOf(fd);
  if (isCooked(mode)) lifecycle.setRaw(true);
  libc.tcsetattr(fd, C.TCSANOW, raw);
  return mode;
}

/** Saves the terminal's mode, unless another program has made it raw or this process is in the background. */
export function rememberTerminal(): void {
  const { words } = trampoline();
  for (let fd = 0; fd <= 2 && words[WORD.terminal_fd] === -1; fd++) {
    const now = modeOf(fd);
    if (now === undefined) continue;
    const owner = libc.tcgetpgrp(fd);
    if (owner !== -1 && owner !== libc.getpgrp()) return;
    const mode = isCooked(now) ? now : modeBeforeRaw(fd, now);
    if (!isCooked(mode)) return;
    words.set(mode, WORD.terminal_mode);
    Atomics.store(words, WORD.terminal_fd, fd);
  }
}
