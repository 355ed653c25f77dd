// Asks about Deno's permissions in ways that never prompt the user. Bun and Node have no prompts.

import { isDeno } from "../base/host.ts";

export function isGranted(descriptor: Deno.PermissionDescriptor): boolean {
  return !isDeno || Deno.permissions.querySync(descriptor).state === "granted";
}

/** Returns whether the program may start any program and signal any process. */
export function isRunAllowed(): boolean {
  return isGranted({ name: "run" });
}

export function isRefusedByDeno(error: unknown): boolean {
  return isDeno && error instanceof Deno.errors.NotCapable;
}

/** Returns an environment variable, or undefined if it is not set or the program may not read it. */
export function readVariable(variable: string): string | undefined {
  if (!isDeno) return process.env[variable];
  return isGranted({ name: "env", variable }) ? Deno.env.get(variable) : undefined;
}

/** Returns the fields that name this process as a signal's sender. Deno only tells the user's id with a permission. */
export function selfAsSender(): { pid: number; uid?: number } {
  const uid = isGranted({ name: "sys", kind: "uid" }) ? process.getuid?.() : undefined;
  return typeof uid === "number" ? { pid: process.pid, uid } : { pid: process.pid };
}
