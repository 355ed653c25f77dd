// Gets a fresh clone ready: installs what is missing and builds the JavaScript that Node runs.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { cache, root, runtimes } from "./runtimes.mjs";

function install(folder, ...flags) {
  const receipt = join(folder, "node_modules", ".package-lock.json");
  if (existsSync(receipt) && statSync(receipt).mtimeMs >= statSync(join(folder, "package-lock.json")).mtimeMs) return;
  execFileSync("npm", ["ci", "--include=dev", "--include=optional", ...flags], {
    cwd: folder,
    // On Windows, npm is a batch file.
    shell: process.platform === "win32",
    stdio: ["ignore", 2, 2],
  });
}

install(root);
// Both packages move their binary into place in an install script, which npm may have been told to skip.
for (const [name, script] of [
  ["bun", "install.js"],
  ["deno", "install.cjs"],
]) {
  const [binary] = runtimes[name].command;
  if (existsSync(binary) && statSync(binary).size > 1e6) continue;
  execFileSync(process.execPath, [script], { cwd: join(root, "node_modules", name), stdio: ["ignore", 2, 2] });
}
if (process.argv.includes("--tests") && process.platform !== "win32") {
  install(join(root, "test", "nodes"), "--no-bin-links");
  install(join(root, "test", "tools"), "--ignore-scripts");
}

const { bundleCode, writeDist } = await import("./bundle.mjs");
writeDist(await bundleCode());

const { build } = await import("esbuild");
const programs = ["bench", "examples"].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(root, folder, name)),
);
await build({
  entryPoints: programs,
  outbase: root,
  outdir: join(cache, "js"),
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
});
