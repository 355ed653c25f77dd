// Builds dist/, the npm package's JavaScript and types. It is committed, so that installing from a git
// URL runs no script. With --check, writes nothing and fails if dist/ is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { root } from "./runtimes.mjs";

const dist = join(root, "dist");
const entries = ["mod", "blocking"];
const options = { absWorkingDir: root, bundle: true, target: "node20", platform: "node", write: false };

export function bundleCode() {
  // One file holds everything, which loads fastest and gives both entry points the same error classes.
  const stdin = { contents: entries.map((entry) => `export * from "./${entry}.ts";`).join("\n"), resolveDir: root };
  const bundle = (more) => buildSync({ ...options, stdin, ...more }).outputFiles[0].text;
  const files = {
    // The banner tells Bun that there is nothing to transpile, which saves it several milliseconds.
    "core.js": bundle({ format: "esm", banner: { js: "// @bun" } }),
    "core.cjs": bundle({
      format: "cjs",
      define: { "import.meta.url": "undefined" },
      banner: {
        js: '"use strict";\nif (!process.getBuiltinModule) globalThis[Symbol.for("sigwire.require")] = require;',
      },
    }),
    "prelude.js": `import { createRequire } from "node:module";
if (!process.getBuiltinModule) globalThis[Symbol.for("sigwire.require")] = createRequire(process.execPath);
`,
  };
  for (const entry of entries) {
    const { metafile } = buildSync({ ...options, entryPoints: [`${entry}.ts`], format: "esm", metafile: true });
    const names = Object.values(metafile.outputs)[0].exports;
    files[`${entry}.js`] = `export {\n${names.map((name) => `  ${name},\n`).join("")}} from "./core.js";\n`;
    files[`${entry}.node.js`] = `import "./prelude.js";\n${files[`${entry}.js`]}`;
    files[`${entry}.cjs`] =
      `"use strict";\nconst core = require("./core.cjs");\n${names.map((name) => `exports.${name} = core.${name};\n`).join("")}`;
  }
  return files;
}

async function bundleTypes() {
  const { generateDtsBundle } = await import("dts-bundle-generator");
  const output = { noBanner: true, exportReferencedTypes: false };
  const texts = generateDtsBundle(
    entries.map((entry) => ({ filePath: join(root, `${entry}.ts`), output })),
    { preferredConfigPath: join(root, "scripts", "tsconfig.types.json") },
  );
  return Object.fromEntries(
    entries.flatMap((entry, index) => {
      const text = `/// <reference lib="esnext.disposable" />\n${texts[index]}`;
      return [
        [`${entry}.d.ts`, text],
        [`${entry}.d.cts`, text],
      ];
    }),
  );
}

function staleAmong(files) {
  const isCurrent = (name) => existsSync(join(dist, name)) && readFileSync(join(dist, name), "utf8") === files[name];
  return Object.keys(files).filter((name) => !isCurrent(name));
}

export function writeDist(files) {
  mkdirSync(dist, { recursive: true });
  for (const name of staleAmong(files)) writeFileSync(join(dist, name), files[name]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = { ...bundleCode(), ...(await bundleTypes()) };
  const extra = existsSync(dist) ? readdirSync(dist).filter((name) => !(name in files)) : [];
  const stale = [...staleAmong(files), ...extra];
  if (!process.argv.includes("--check")) {
    for (const name of extra) rmSync(join(dist, name));
    writeDist(files);
  } else if (stale.length > 0) {
    console.error(`dist/ is stale (${stale.join(", ")}): run \`npm run bundle\`.`);
    process.exitCode = 1;
  }
}
