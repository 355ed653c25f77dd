// Fetches single packages from the npm registry, also those that npm would not install on this platform.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./runtimes.mjs";

export function installedVersion(name) {
  return JSON.parse(readFileSync(join(root, "node_modules", name, "package.json"), "utf8")).version;
}

/** Puts the files of the package `spec` in the folder `cwd`. */
export function unpackFromNpm(spec, cwd) {
  mkdirSync(cwd, { recursive: true });
  const tarball = execFileSync("npm", ["pack", "--silent", spec], { cwd, encoding: "utf8" }).trim();
  execFileSync("tar", ["xzf", tarball, "--strip-components=1"], { cwd });
  rmSync(join(cwd, tarball));
}
