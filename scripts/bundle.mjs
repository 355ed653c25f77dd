// Builds dist/, the JavaScript and the types that are published. dist/ is committed, so that installing from a git URL
// runs no script. With --check, this writes nothing and fails if dist/ is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { root } from "./runtimes.mjs";

const dist = join(root, "dist");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = { mod: "mod.ts", blocking: "blocking.ts" };

/** Returns the text of each file that rolldown makes, by its name. Packages and built-in modules stay outside. */
async function bundle(input, output, define = {}) {
  const options = { cwd: root, input, platform: "node", external: /^(node:|sigwire)/, write: false };
  const transform = { target: "node20", define };
  // Nothing is inlined or shortened, so that the code reads as the source does.
  const optimization = { inlineConst: false };
  const result = await build({ ...options, transform, optimization, output: { minify: false, ...output } });
  return Object.fromEntries(result.output.map(({ fileName, code }) => [fileName, code]));
}

/** The whole library goes into one file, sigwire.js or sigwire.cjs, and each entry point only exports from that. */
function library(format, extension, more, define) {
  const names = { entryFileNames: `[name].${extension}`, chunkFileNames: `[name].${extension}` };
  const codeSplitting = { groups: [{ name: "sigwire", test: /[\\/](src|ffi)[\\/]/ }] };
  return bundle(entries, { format, ...names, codeSplitting, minifyInternalExports: false, ...more }, define);
}

/**
 * The first line of an entry point has JSR take its types and documentation from the source. That of the library tells
 * Bun not to transpile it, which takes 10 ms whenever Bun's cache is cold. Bun then reads the file as Latin-1.
 */
const firstLine = ({ isEntry, name }) => (isEntry ? `// @ts-self-types="../${name}.ts"` : "// @bun");
const requirePrelude = ({ isEntry }) => (isEntry ? 'if (!process.getBuiltinModule) require("./prelude.cjs");' : "");
const withoutImportMeta = { "import.meta.dirname": "undefined", "import.meta.url": "undefined" };

export async function bundleCode() {
  const prelude = { prelude: "ffi/runtimes/node-prelude.ts" };
  const files = await Promise.all([
    library("esm", "js", { postBanner: firstLine }),
    // The package needs the doc comments only once.
    library("cjs", "cjs", { strict: true, intro: requirePrelude, comments: { jsdoc: false } }, withoutImportMeta),
    bundle(prelude, { format: "esm" }),
    bundle(prelude, { format: "cjs", entryFileNames: "[name].cjs" }),
    bundle({ cli: "cli/main.ts" }, { postBanner: "#!/usr/bin/env node" }, { PACKAGE_VERSION: JSON.stringify(version) }),
    bundle({ "cli-receiver": "bench/receiver.ts" }, {}),
  ]);
  const forOldNode = (name) => ({ [`${name}.node.js`]: `import "./prelude.js";\nexport * from "./${name}.js";\n` });
  return Object.assign({}, ...files, ...Object.keys(entries).map(forOldNode));
}

async function bundleTypes() {
  const { generateDtsBundle } = await import("dts-bundle-generator");
  const output = { noBanner: true, exportReferencedTypes: false };
  const texts = generateDtsBundle(
    Object.values(entries).map((path) => ({ filePath: join(root, path), output })),
    { preferredConfigPath: join(root, "scripts", "tsconfig.types.json") },
  );
  // The package needs the declarations only once.
  const files = Object.keys(entries).flatMap((name, index) => [
    [`${name}.d.cts`, `/// <reference lib="esnext.disposable" />\n${texts[index]}`],
    [`${name}.d.ts`, `export * from "./${name}.cjs";\n`],
  ]);
  return Object.fromEntries(files);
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
  const files = { ...(await bundleCode()), ...(await bundleTypes()) };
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
