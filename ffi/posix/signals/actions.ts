import { shared } from "../../base/shared.ts";
import { abi, C, isLinux, SYS } from "../abi/index.ts";
import { traits } from "../abi/runtime-traits.ts";
import { check, libc } from "../libc/index.ts";
import { type Action, trampoline } from "../native/index.ts";

export const DEFAULT_ACTION: Action = { handler: 0n, mask: 0n, flags: 0 };
export const IGNORE_ACTION: Action = { handler: 1n, mask: 0n, flags: 0 };

const { size, sa_mask, sa_flags } = abi.sigaction;
const bytes = new Uint8Array(size);
const fields = new DataView(bytes.buffer);

const { SIGINT, SIGTERM, SIGKILL, SIGSTOP } = abi.signals;
/**
 * Whether the handler at each address needs SA_RESETHAND. This is decided when the handler is first seen, because
 * `siginterrupt` can change its flags later.
 */
const oneShotHandlers = shared("one-shot handlers", new Map<bigint, boolean>());

/**
 * macOS does not report SA_RESETHAND. Node's start-up handler raises its signal again, and would loop forever if it
 * were restored without that flag. This recognizes the handler by its full mask and its lack of other flags.
 */
function withOneShotFlag(action: Action): Action {
  const { handler, mask, flags } = action;
  if (!oneShotHandlers.has(handler)) {
    const hasOtherFlags = (flags & (C.SA_RESTART | C.SA_SIGINFO | C.SA_ONSTACK)) !== 0;
    oneShotHandlers.set(handler, handler > 1n && !hasOtherFlags && (mask & 0xffn) === 0xffn);
  }
  return oneShotHandlers.get(handler) ? { handler, mask, flags: (flags | C.SA_RESETHAND) >>> 0 } : action;
}

export function getAction(signum: number): Action {
  // On macOS, sigaction fails for these two signals even when it only reads the action.
  if (signum === SIGKILL || signum === SIGSTOP) return DEFAULT_ACTION;
  check((trampoline().sigaction ?? libc.sigaction)(signum, null, bytes), "sigaction", signum);
  const action = {
    handler: fields.getBigUint64(0, true),
    mask: isLinux ? fields.getBigUint64(sa_mask, true) : BigInt(fields.getUint32(sa_mask, true)),
    flags: fields.getUint32(sa_flags, true),
  };
  return traits.hasOneShotHandler && (signum === SIGINT || signum === SIGTERM) ? withOneShotFlag(action) : action;
}

export function setAction(signum: number, { handler, mask, flags }: Action): void {
  const { sigaction } = trampoline();
  if (isLinux && !sigaction && handler <= 1n && flags === 0) {
    // libc would add SA_RESTORER, and the action would then differ from the one that a process starts with.
    const kernelAction = new BigUint64Array([handler, 0n, 0n, mask]);
    check(libc.rt_sigaction(SYS.rt_sigaction, signum, kernelAction, null, 8n), "sigaction", signum);
    return;
  }
  bytes.fill(0);
  fields.setBigUint64(0, handler, true);
  // On macOS the mask is 32 bits, and the flags overwrite the rest.
  fields.setBigUint64(sa_mask, mask, true);
  fields.setUint32(sa_flags, flags, true);
  check((sigaction ?? libc.sigaction)(signum, bytes, null), "sigaction", signum);
}
