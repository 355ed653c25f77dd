// Builds the `sigwire` command for dist/. It imports the library by its name, so neither holds any of the other.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "./runtimes.mjs";

function bundle(entry, more) {
  return buildSync({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    write: false,
    ...more,
  }).outputFiles[0].text;
}

/** The text of each file, by its name in dist/. */
export function bundleCli() {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return {
    "cli.js": bundle("cli/main.ts", {
      banner: { js: "#!/usr/bin/env node" },
      define: { PACKAGE_VERSION: JSON.stringify(version) },
    }),
    "cli-receiver.js": bundle("bench/receiver.ts"),
  };
}
