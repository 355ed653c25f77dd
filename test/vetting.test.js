// What SECURITY.md promises about the packed package.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clang } from "../scripts/trampoline.mjs";
import { run, unpackInto } from "./support/consumer.js";
import { isLinux, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const consumer = tempFolder(afterAll);
const installed = join(consumer, "node_modules", "sigwire");
const read = (path) => readFileSync(join(installed, path), "utf8");
beforeAll(() => unpackInto(consumer));

test("the JavaScript is not minified, and evaluates no text", () => {
  const files = readdirSync(join(installed, "dist")).filter((name) => /\.c?js$/.test(name));
  expect(files).toEqual(expect.arrayContaining(["sigwire.js", "sigwire.cjs", "cli.js"]));
  for (const name of files) {
    const code = read(`dist/${name}`);
    expect(code.match(/\beval\b|\bFunction\(/), name).toBe(null);
    // Only embedded binaries and lists of names make long lines.
    const lines = code.split("\n").filter((line) => !/^(import|export) |^var \w+ = "[\w+/=]+";$/.test(line));
    expect(
      lines.filter((line) => line.replace(/"[^"]*"/g, "").length > 400),
      name,
    ).toEqual([]);
  }
});

test("the library's code is ASCII, since Bun reads it as Latin-1", () => {
  const { code } = transformSync(read("dist/sigwire.js"), { minifyWhitespace: true, charset: "utf8" });
  expect(code.match(/[^\p{ASCII}]/gu)).toBe(null);
});

test("the package has no install script, and koffi is its only dependency", () => {
  const { scripts, dependencies, optionalDependencies, peerDependencies } = JSON.parse(read("package.json"));
  expect(Object.keys(scripts).filter((name) => name.endsWith("install"))).toEqual([]);
  expect(Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })).toEqual(["koffi"]);
});

test.skipIf(!isLinux || lacks(clang, "--version") || lacks("lld-link-19", "--version"))(
  "the commands in SECURITY.md rebuild the binaries from the package alone, and notice one that differs",
  () => {
    const copy = tempFolder();
    cpSync(installed, copy, { recursive: true });
    const [, commands] = /^```sh\n(.*?)^```/ms.exec(read("SECURITY.md"));
    // One build in the CommonJS file gets another first byte, as if somebody had tampered with it.
    writeFileSync(join(copy, "dist/sigwire.cjs"), read("dist/sigwire.cjs").replace(/(windows_x64\w* = ")T/, "$1U"));
    const lines = run(copy, "sh", "-ec", commands).trim().split("\n");
    expect(lines.filter((line) => line.startsWith("same: "))).toHaveLength(11);
    expect(lines.filter((line) => !line.startsWith("same: "))).toEqual([
      "DIFFERENT: ffi/trampoline/builds/windows-x64.ts in dist/sigwire.cjs",
    ]);
  },
  300_000,
);
