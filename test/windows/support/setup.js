// Runs once around the Windows tests: builds the launcher and, off Windows, keeps Wine up between the tests.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { linkForWindows, windowsFolder } from "../../../scripts/windows-targets.mjs";
import { installWine, wine, wineEnv, wineserver } from "../../../scripts/wine.mjs";
import { launcher, underWine } from "./host.js";

export default function setUp() {
  const sources = [fileURLToPath(new URL("launcher.c", import.meta.url)), join(windowsFolder, "kernel32.h")];
  mkdirSync(dirname(launcher), { recursive: true });
  writeFileSync(launcher, linkForWindows("x64", "launcher.exe", sources, ["/entry:start", "/subsystem:console"]));
  if (!underWine) return undefined;

  installWine();
  const options = { env: { ...process.env, ...wineEnv }, stdio: "ignore" };
  // Wine's services would otherwise be started by the first test, and keep its pipes open. They end a minute after the
  // last program, should this run be killed.
  spawnSync(wineserver, ["--persistent=60"], options);
  execFileSync(wine, ["wineboot"], options);
  return () => void spawnSync(wineserver, ["--kill"], options);
}
