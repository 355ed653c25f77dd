// Builds a child's environment. Windows ignores the case of the names of variables.

import { isDeno } from "../base/host.ts";
import type { Command } from "../interface/processes.ts";
import { readVariable, wide } from "./kernel32.ts";

export interface Environment {
  /** The variables in the form that CreateProcessW takes, or null for those of this process. */
  readonly block: Uint16Array | null;
  /** Takes a name in upper case, and returns "" if the variable is not set. */
  read(name: string): string;
}

/** Many programs fail without these variables, so a child always inherits them, as the children of Node do. */
const ESSENTIAL =
  "HOMEDRIVE HOMEPATH LOGONSERVER PATH SYSTEMDRIVE SYSTEMROOT TEMP USERDOMAIN USERNAME USERPROFILE WINDIR";

export function environmentOf(env: Command["env"]): Environment {
  // Deno needs a permission for `process.env`. On Bun, that object also has the variables from `.env` files.
  if (!env && isDeno) return { block: null, read: readVariable };
  const given = env ?? process.env;
  const variables = new Map<string, [name: string, value: string]>();
  const add = (name: string, value: string | undefined): void => {
    if (value !== undefined && !variables.has(name.toUpperCase())) variables.set(name.toUpperCase(), [name, value]);
  };
  // In `{ ...process.env, PATH }`, the new PATH sorts before the inherited Path, and so replaces it.
  for (const name of Object.keys(given).sort()) add(name, given[name]);
  for (const name of ESSENTIAL.split(" ")) add(name, readVariable(name) || undefined);
  const entries = [...variables.keys()].sort().map((key) => variables.get(key)?.join("="));
  return { block: wide(`${entries.join("\0")}\0`), read: (name) => variables.get(name)?.[1] ?? "" };
}
