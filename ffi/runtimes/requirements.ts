// Checks, without loading anything, what the runtime and its flags allow.

import { requirePlatform, UnsupportedError } from "../base/errors.ts";
import { arch, hasBuiltins, isAtLeast, isBun, isDeno, isSupported, os } from "../base/host.ts";
import { isGranted } from "./permissions.ts";

function requireVersion(name: "Bun" | "Deno", version: string, oldest: string): void {
  if (isAtLeast(version, oldest)) return;
  const remedy = `Run \`${name.toLowerCase()} upgrade\`, or use process.on.`;
  throw new UnsupportedError(`sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}. ${remedy}`);
}

/** Throws if no back end can work on this runtime. */
export function requireRuntime(): void {
  requirePlatform();
  // In older versions, removing one of a signal's listeners takes the signal away from all the others.
  if (isBun) requireVersion("Bun", process.versions.bun as string, "1.3.11");
  // Older versions have no process.getBuiltinModule.
  else if (isDeno) requireVersion("Deno", Deno.version.deno, "2.1.0");
  else if (!hasBuiltins()) {
    throw new UnsupportedError(
      "This build of sigwire needs Node 20.16 or later. Upgrade Node, or install it from npm.",
    );
  }
}

/** If the platform or the user's own flags rule native code out, returns the sentences that say so. */
export function findObstacle(): string | undefined {
  if (!isSupported)
    return `There is native code for Linux, macOS and Windows on x64 and arm64, and this is ${os} ${arch}.`;
  if (!isGranted({ name: "ffi" })) return "Deno only allows native code with --allow-ffi (and no list of paths).";
  if (!isDeno && process.versions.electron) {
    return "Native code has to share memory, which Electron does not allow. Use a child process that plain Node runs.";
  }
  return undefined;
}
