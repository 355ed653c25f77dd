// Builds dist/, the JavaScript and types that are published. It is committed, so that installing from a git
// URL runs no script. With --check, writes nothing and fails if dist/ is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { bundleCli } from "./bundle-cli.mjs";
import { root } from "./runtimes.mjs";

const dist = join(root, "dist");
const entries = ["mod", "blocking"];
const options = { absWorkingDir: root, bundle: true, target: "node20", platform: "node", write: false };

function exportsOf(entry) {
  const { metafile } = buildSync({ ...options, entryPoints: [`${entry}.ts`], format: "esm", metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

function bundle(contents, more) {
  return buildSync({ ...options, stdin: { contents, resolveDir: root }, ...more }).outputFiles[0].text;
}

/** JSR serves these files too, and takes their types and documentation from the source. */
const typedBy = (entry) => `// @ts-self-types="../${entry}.ts"`;

// Each file costs start-up time, so mod.js holds everything. Both entry points need the same error
// classes, so blocking.js takes its functions from there: under a symbol, since an export would be public.
function modules() {
  const names = exportsOf("blocking").join(", ");
  const key = 'Symbol.for("sigwire.blocking")';
  const source = `export * from "./mod.ts";
    import { pause } from "./mod.ts";
    import { ${names} } from "./blocking.ts";
    Object.defineProperty(pause, ${key}, { value: { ${names} } });`;
  return {
    // "@bun" tells Bun that there is nothing to transpile, which saves it several milliseconds.
    "mod.js": bundle(source, { format: "esm", banner: { js: `// @bun\n${typedBy("mod")}` } }),
    "blocking.js": `${typedBy("blocking")}\nimport { pause } from "./mod.js";\nexport const { ${names} } = pause[${key}];\n`,
    "prelude.js": `import { createRequire } from "node:module";
if (!process.getBuiltinModule) globalThis[Symbol.for("sigwire.require")] = createRequire(process.execPath);
`,
    ...Object.fromEntries(
      entries.map((entry) => [`${entry}.node.js`, `import "./prelude.js";\nexport * from "./${entry}.js";\n`]),
    ),
  };
}

function commonJs() {
  const files = {
    "core.cjs": bundle(entries.map((entry) => `export * from "./${entry}.ts";`).join("\n"), {
      format: "cjs",
      define: { "import.meta.url": "undefined" },
      banner: {
        js: '"use strict";\nif (!process.getBuiltinModule) globalThis[Symbol.for("sigwire.require")] = require;',
      },
    }),
  };
  for (const entry of entries) {
    const lines = exportsOf(entry).map((name) => `exports.${name} = core.${name};\n`);
    files[`${entry}.cjs`] = `"use strict";\nconst core = require("./core.cjs");\n${lines.join("")}`;
  }
  return files;
}

export function bundleCode() {
  return { ...modules(), ...commonJs(), ...bundleCli() };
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
