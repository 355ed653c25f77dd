// Programs that real tools have built or installed, run away from their sources. docs/shipping.md has the recipes.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root, runtimes } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { copyKoffi, fromDocs, REPORTING_PROGRAM, run, shutsDownOn, tool, unpackInto } from "./support/consumer.js";
import { buildWithNext, environmentForNext, tools } from "./support/next.js";
import { isLinux } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const shippingTool = (name) => join(tools, ".bin", name);
const pnpm = join(tools, "@pnpm", `exe.${process.platform}-${process.arch}`, "pnpm");
const node = process.execPath;
const NO_KOFFI = /npm install koffi/;

const work = tempFolder(afterAll);
const consumer = join(work, "consumer");
let tarball;

beforeAll(() => {
  unpackInto(consumer);
  writeFileSync(join(consumer, "main.mjs"), REPORTING_PROGRAM);
  writeFileSync(
    join(consumer, "main.cjs"),
    REPORTING_PROGRAM.replace(/import (.*) from (.*);/g, "const $1 = require($2);"),
  );
  tarball = join(work, run(root, "npm", "pack", "--silent", "--pack-destination", work).trim());
});

function project(dependencies) {
  const folder = tempFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
  writeFileSync(join(folder, "main.mjs"), REPORTING_PROGRAM);
  return folder;
}

const esbuild = (cwd, outfile, format = "esm") =>
  run(cwd, tool("esbuild"), "main.mjs", "--bundle", "--platform=node", `--format=${format}`, `--outfile=${outfile}`);

/** Each of these bundles the consumer's program into a folder, and returns the command that runs it there. */
const BUNDLERS = {
  esbuild(folder) {
    esbuild(consumer, join(folder, "app.mjs"));
    return [node, "app.mjs"];
  },
  Rollup(folder) {
    const plugin = createRequire(`${tools}/`).resolve("@rollup/plugin-node-resolve");
    run(consumer, shippingTool("rollup"), "main.mjs", "--plugin", plugin, "--file", join(folder, "app.mjs"));
    return [node, "app.mjs"];
  },
  "ncc from CommonJS"(folder) {
    run(consumer, shippingTool("ncc"), "build", "main.cjs", "--no-cache", "--out", folder);
    return [node, "index.cjs"];
  },
  "Node's single executable"(folder) {
    const scratch = tempFolder();
    esbuild(consumer, join(scratch, "app.cjs"), "cjs");
    const config = { main: "app.cjs", output: "app.blob", disableExperimentalSEAWarning: true };
    writeFileSync(join(scratch, "sea.json"), JSON.stringify(config));
    run(scratch, node, "--experimental-sea-config", "sea.json");
    const app = join(folder, "app");
    cpSync(node, app);
    chmodSync(app, 0o755);
    const fuse = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
    run(scratch, shippingTool("postject"), app, "NODE_SEA_BLOB", "app.blob", "--sentinel-fuse", fuse);
    return [app];
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  // macOS would have the executable signed again.
  test.skipIf(!isLinux && name.startsWith("Node"))(
    `a bundle by ${name} runs alone, and natively beside koffi`,
    async () => {
      const cwd = tempFolder();
      const command = bundle(cwd);
      await shutsDownOn("portable", new Child(command, { cwd }), NO_KOFFI);
      copyKoffi(consumer, cwd);
      await shutsDownOn("native", new Child(command, { cwd }));
    },
  );
}

test("ncc ships koffi with the bundle of a program that imports sigwire", async () => {
  const cwd = tempFolder();
  run(consumer, shippingTool("ncc"), "build", "main.mjs", "--no-cache", "--out", cwd);
  await shutsDownOn("native", new Child([node, "index.mjs"], { cwd }));
});

test("a copy without koffi uses the native code that another copy has loaded", async () => {
  const bundle = join(tempFolder(), "app.mjs");
  esbuild(consumer, bundle);
  const program = `require("sigwire").alarm(0); import(${JSON.stringify(bundle)});`;
  await shutsDownOn("native", new Child([node, "-e", program], { cwd: consumer }));
});

test.each(["main.mjs", "main.cjs"])(
  "the files that @vercel/nft traces for %s are enough for native code",
  async (program) => {
    const { nodeFileTrace } = createRequire(`${tools}/`)("@vercel/nft");
    const { fileList } = await nodeFileTrace([join(consumer, program)], { base: consumer });
    const cwd = tempFolder();
    for (const file of fileList) cpSync(join(consumer, file), join(cwd, file));
    await shutsDownOn("native", new Child([node, program], { cwd }));
  },
);

const ROUTE = `import { on, onShutdown, supports } from "sigwire";
export const dynamic = "force-dynamic";
export function GET() {
  on("SIGUSR2", (_, { pid }) => console.log("signal from " + pid));
  onShutdown(() => console.log("cleaned up"));
  return Response.json(supports.native);
}`;

const withoutLine = () => 'export default { output: "standalone" };';

for (const [bundler, title, config, isNative] of [
  [
    "--turbopack",
    "has native code with the line in the docs",
    () => fromDocs("shipping", "outputFileTracingIncludes"),
    true,
  ],
  ["--turbopack", "runs without that line, and says what it lacks", withoutLine, false],
  ["--webpack", "has native code without that line", withoutLine, true],
]) {
  test(`a standalone build of Next.js with ${bundler} ${title}`, { timeout: 600_000 }, async () => {
    const cwd = buildWithNext(consumer, { "app/route.js": ROUTE, "next.config.mjs": config() }, bundler);
    const env = await environmentForNext();
    const server = new Child([node, "server.js"], { cwd, env });
    await server.match(/Ready/);
    const response = await fetch(`http://127.0.0.1:${env.PORT}/`);
    expect([response.status, await response.json()]).toEqual([200, isNative]);
    server.kill("SIGUSR2");
    await server.match(new RegExp(`signal from ${isNative ? process.pid : undefined}\n`));
    server.kill("SIGTERM");
    await server.match(/cleaned up\n/);
    await server.ended;
    expect(server.stderr).toMatch(isNative ? /^$/ : /^sigwire: .*outputFileTracingIncludes.*\n$/);
  });
}

test("pnpm installs with one line from the docs, and a bundle finds koffi with the other", async () => {
  const cwd = project({ sigwire: `file:${tarball}` });
  const install = () => spawnSync(pnpm, ["install", "--no-frozen-lockfile"], { cwd, encoding: "utf8" });
  expect(install()).toMatchObject({ status: 1, stderr: expect.stringMatching(/koffi/) });
  const configure = (text) => {
    rmSync(join(cwd, "node_modules"), { recursive: true });
    writeFileSync(join(cwd, "pnpm-workspace.yaml"), text);
    expect(install()).toMatchObject({ status: 0 });
  };
  configure(fromDocs("shipping", "allowBuilds"));
  await shutsDownOn("native", new Child([node, "main.mjs"], { cwd }));
  esbuild(cwd, "dist/app.mjs");
  await shutsDownOn("portable", new Child([node, "dist/app.mjs"], { cwd }), NO_KOFFI);
  configure(fromDocs("shipping", "allowBuilds") + fromDocs("shipping", "publicHoistPattern"));
  await shutsDownOn("native", new Child([node, "dist/app.mjs"], { cwd }));
});

test("Yarn's Plug'n'Play gives native code, and to a bundle too if the project depends on koffi", async () => {
  const cwd = project({ sigwire: `file:${tarball}` });
  const settings = {
    npmRegistryServer: run(root, "npm", "config", "get", "registry").trim(),
    globalFolder: join(cwd, ".yarn/global"),
    enableTelemetry: false,
    enableScripts: false,
    enableImmutableInstalls: false,
  };
  writeFileSync(join(cwd, ".yarnrc.yml"), JSON.stringify(settings));
  writeFileSync(join(cwd, "yarn.lock"), "");
  run(cwd, shippingTool("yarn"), "install");
  const withPnp = [node, "--no-warnings", "--require", "./.pnp.cjs", "--loader", "./.pnp.loader.mjs"];
  await shutsDownOn("native", new Child([...withPnp, "main.mjs"], { cwd }));
  esbuild(cwd, "dist/app.mjs");
  await shutsDownOn("portable", new Child([...withPnp, "dist/app.mjs"], { cwd }), NO_KOFFI);
  run(cwd, shippingTool("yarn"), "add", "koffi");
  await shutsDownOn("native", new Child([...withPnp, "dist/app.mjs"], { cwd }));
});

test("after --omit=optional, the warning names the package that is missing", async () => {
  const cwd = project({ sigwire: `file:${tarball}` });
  run(cwd, "npm", "install", "--ignore-scripts", "--prefer-offline", "--omit=optional");
  const child = new Child([node, "main.mjs"], { cwd });
  await shutsDownOn("portable", child, new RegExp(`package @koromix/koffi-${process.platform}-${process.arch}, `));
  expect(child.stderr).not.toMatch(NO_KOFFI);
});

// JSR gives a package's npm form the npm modules in the graph of its exports, types included, as its dependencies.
test("the npm form that JSR would make depends on koffi, and has native code on Node", async () => {
  const { name, version, exports, publish } = JSON.parse(readFileSync(join(root, "deno.json"), "utf8"));
  const files = join(tempFolder(), "package");
  for (const file of publish.include) cpSync(join(root, file), join(files, file), { recursive: true });
  const { modules } = JSON.parse(run(files, runtimes.deno.command[0], "info", "--json", exports["."]));
  const specifiers = modules.flatMap(({ dependencies = [] }) => dependencies.map(({ specifier }) => specifier));
  const dependencies = Object.fromEntries(
    specifiers.flatMap((one) => (/^npm:(.+)@(.+)/.exec(one) ? [one.slice(4).split("@")] : [])),
  );
  expect(dependencies).toEqual(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).dependencies);
  writeFileSync(join(files, "package.json"), JSON.stringify({ name, version, type: "module", exports, dependencies }));
  run(dirname(files), "tar", "czf", "package.tgz", "package");
  const cwd = project({ sigwire: `file:${files}.tgz` });
  run(cwd, "npm", "install", "--ignore-scripts", "--prefer-offline");
  await shutsDownOn("native", new Child([node, "main.mjs"], { cwd }));
});
