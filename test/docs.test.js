import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import * as blocking from "../blocking.ts";
import * as sigwire from "../mod.ts";
import { cache, root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { run, tool } from "./support/consumer.js";
import { onEachRuntime } from "./support/scenario.js";

const below = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const read = (path) => readFileSync(join(root, path), "utf8");
const pages = ["README.md", "CONTRIBUTING.md", ...below("docs", ".md")];

/** From the pages, and from JSDoc. */
const snippets = [...pages, "mod.ts", ...below("src", ".ts")].flatMap((path) =>
  [
    ...read(path)
      .replace(/^ \* ?/gm, "")
      .matchAll(/^```ts\n(.*?)^```/gms),
  ].map(([, code], index) => ({
    file: join(cache, "snippets", `${path.replace(/\W/g, "-")}-${index}`),
    code,
  })),
);

beforeAll(() => {
  rmSync(join(cache, "snippets"), { recursive: true, force: true });
  mkdirSync(join(cache, "snippets"), { recursive: true });
  for (const { file, code } of snippets) {
    writeFileSync(`${file}.ts`, code);
    writeFileSync(`${file}.js`, transformSync(code, { loader: "ts", target: "node20" }).code);
  }
});

test("the snippets type-check", () => {
  expect(snippets.length).toBeGreaterThan(20);
  const project = join(cache, "snippets", "tsconfig.json");
  writeFileSync(project, JSON.stringify({ extends: "../../tsconfig.json", include: ["*.ts"] }));
  expect(run(root, tool("tsc"), "-p", project)).toBe("");
});

onEachRuntime("the snippets run", { linux: true }, async (runtime) => {
  for (const { file } of snippets) await new Child([...runtime.command, `${file}.js`]).endsWith(0);
});

test("the API reference names every export", () => {
  const reference = read("docs/api.md");
  const names = Object.keys({ ...sigwire, ...blocking }).filter((name) => !/^SIG[A-Z]/.test(name));
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference))).toEqual([]);
});

test("links between the pages lead somewhere", () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#:]+)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = join(dirname(page), file);
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
