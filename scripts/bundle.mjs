// Builds dist/, the JavaScript and types that are published. It is committed, so that installing from a git
// URL runs no script. With --check, writes nothing and fails if dist/ is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { bundleCli } from "./bundle-cli.mjs";
import { root } from "./runtimes.mjs";
import { split } from "./split.mjs";

const dist = join(root, "dist");
const entries = ["mod", "blocking"];
const options = { absWorkingDir: root, bundle: true, target: "node20", platform: "node", write: false };

function exportsOf(entry) {
  const { metafile } = buildSync({ ...options, entryPoints: [`${entry}.ts`], format: "esm", metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

/** Both entry points in one module, since each file costs start-up time. `ownExports` take the place of theirs. */
function flatBundle(more, ownExports = "") {
  const contents = entries.map((entry) => `export * from "./${entry}.ts";\n`).join("") + ownExports;
  let [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir: root }, format: "esm", ...more }).outputFiles;
  // esbuild renames a class that mentions itself, and an uncaught error would be printed with that name.
  for (const [, name] of text.matchAll(/ = class _(\w+)/g))
    text = text.replace(new RegExp(`\\b_${name}\\b`, "g"), name);
  return text;
}

/** For Node before 20.16. webpack would rewrite a plain call of createRequire, and warn of a bare `require`. */
const standInFor = (module) => `if (!process.getBuiltinModule)
  globalThis[Symbol.for("sigwire.require")] = Reflect.get(${module}, "createRequire")(process.execPath);`;

/** Node has no cache, so compiling a function that is then not called costs time. */
const AHEAD_ON_NODE = { host: "node", exports: ["on"] };

/** JSR serves these files too, and takes their types and documentation from the source. */
const typedBy = (entry) => `// @ts-self-types="../${entry}.ts"`;

// blocking.js takes its functions from mod.js: under a symbol, since an export would be public.
function modulePair(flat, names, suffix, layout) {
  const key = 'Symbol.for("sigwire.blocking")';
  // "@bun" tells Bun that there is nothing to transpile. It loads a module 2 ms sooner than CommonJS.
  const banner = `// @bun\n${typedBy("mod")}\n`;
  const { code, exports } = split(flat, { ...layout, firstLine: banner.split("\n").length });
  const blocking = names.blocking.map((name) => `${name}: ${exports.get(name)}`).join(", ");
  const list = names.mod.map((name) => (exports.get(name) === name ? name : `${exports.get(name)} as ${name}`));
  return {
    [`mod${suffix}.js`]: `${banner}${code}Object.defineProperty(${exports.get("on")}, ${key}, { value: { ${blocking} } });
export {\n  ${list.join(",\n  ")}\n};\n`,
    [`blocking${suffix}.js`]: `${typedBy("blocking")}
import { on } from "./mod${suffix}.js";
export const { ${names.blocking.join(", ")} } = on[${key}];\n`,
  };
}

function modules(names) {
  const flat = flatBundle();
  return {
    // For bundlers, and for Deno, which parses nothing that is in its cache but copies each byte several times.
    ...modulePair(flat, names, "", { hosts: ["deno"], compilesAhead: { host: "deno" } }),
    // Node and Bun parse a module on every run.
    ...modulePair(flat, names, ".lazy", {
      hosts: ["node"],
      compilesAhead: AHEAD_ON_NODE,
      textName: "sigwire/dist/mod.lazy.js",
    }),
    ...modulePair(flatBundle({}, 'export { checkSignals, on } from "./bun-start/index.ts";'), names, ".bun", {
      hosts: ["bun"],
      front: "bun-start/",
      textName: "sigwire/dist/mod.bun.js",
    }),
    "prelude.js": `import Module from "node:module";\n${standInFor("Module")}\n`,
    ...Object.fromEntries(
      entries.map((entry) => [`${entry}.node.js`, `import "./prelude.js";\nexport * from "./${entry}.js";\n`]),
    ),
  };
}

function commonJs(names) {
  const { code, exports } = split(
    flatBundle({ define: { "import.meta.url": "undefined", "import.meta.dirname": "undefined" } }),
    {
      hosts: ["bun", "deno", "node"],
      compilesAhead: AHEAD_ON_NODE,
    },
  );
  const files = {
    "core.cjs": `"use strict";
${standInFor('require("node:module")')}
${code}module.exports = {\n${[...exports].map(([name, local]) => `  ${name}: ${local},\n`).join("")}};\n`,
  };
  for (const entry of entries) {
    const lines = names[entry].map((name) => `exports.${name} = core.${name};\n`);
    files[`${entry}.cjs`] = `"use strict";\nconst core = require("./core.cjs");\n${lines.join("")}`;
  }
  return files;
}

export function bundleCode() {
  const names = Object.fromEntries(entries.map((entry) => [entry, exportsOf(entry)]));
  return { ...modules(names), ...commonJs(names), ...bundleCli() };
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
