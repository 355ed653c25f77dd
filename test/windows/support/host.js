// Where the Windows tests run: on Windows itself, or under Wine.
import { join } from "node:path";
import { cache, runtimes as native } from "../../../scripts/runtimes.mjs";
import { wine, wineBinaries, wineEnv } from "../../../scripts/wine.mjs";

export const underWine = process.platform !== "win32";
export const launcher = join(cache, "windows", "launcher.exe");
export const launcherCommand = underWine ? [wine, launcher] : [launcher];
export const hostEnv = underWine ? wineEnv : {};

/** A path of this machine, as a Windows program spells it. */
export function windowsPath(path) {
  return underWine ? `Z:${path.replaceAll("/", "\\")}` : path;
}

/** A Node whose permission model covers the network. On Windows itself, this is the Node that runs the tests. */
export const currentNode = windowsPath(underWine ? wineBinaries.currentNode : process.execPath);

export const nodeBinary = windowsPath(underWine ? wineBinaries.node : process.execPath);

const KINDS = ["bun", "deno", "node"];

export const runtimes = (process.env.SIGWIRE_RUNTIMES?.split(",") ?? KINDS).map((kind) => {
  if (!KINDS.includes(kind)) throw new Error(`SIGWIRE_RUNTIMES names ${kind}, which is not one of ${KINDS}`);
  const binary = windowsPath(underWine ? wineBinaries[kind] : native[kind].command[0]);
  return { kind, binary, flags: native[kind].command.slice(1) };
});
