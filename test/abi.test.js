import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { realtime } from "../ffi/base/signal-numbers.ts";
import { appleHeaders, muslArm64, muslArm64Libraries } from "../scripts/foreign-runtimes.mjs";
import { clang, folder, generatedFolder, sourceDigest, targets } from "../scripts/trampoline.mjs";
import { abiProbe } from "./support/abi-probe.js";
import { isLinux, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

function compile(compiler, source, libraries = []) {
  const work = tempFolder();
  writeFileSync(join(work, "probe.c"), source);
  const { status, stderr } = spawnSync(
    compiler[0],
    [...compiler.slice(1), "-w", `-I${folder}`, "probe.c", ...libraries, "-o", "probe"],
    { cwd: work, encoding: "utf8" },
  );
  return { status, stderr, program: join(work, "probe") };
}

const platforms = [
  {
    name: "this machine",
    os: process.platform,
    arch: process.arch,
    compiler: ["cc"],
    exit: isLinux ? realtime.glibc : 0,
  },
  { name: "musl", arch: process.arch, compiler: ["musl-gcc"], exit: realtime.musl },
  {
    name: "arm64 glibc",
    arch: "arm64",
    compiler: ["aarch64-linux-gnu-gcc", "-static"],
    emulator: "qemu-aarch64",
    exit: realtime.glibc,
  },
  {
    name: "arm64 musl",
    arch: "arm64",
    compiler: [
      "aarch64-linux-gnu-gcc",
      "-static",
      "-nostdlib",
      "-nostdinc",
      `-I${muslArm64}/usr/include/aarch64-linux-musl`,
    ],
    libraries: muslArm64Libraries,
    emulator: "qemu-aarch64",
    exit: realtime.musl,
  },
];

for (const { name, os = "linux", arch, compiler, libraries, emulator, exit } of platforms) {
  const isMissing =
    lacks(compiler[0], "--version") ||
    (emulator && lacks(emulator, "--version")) ||
    (libraries && lacks("ls", ...libraries));
  test.skipIf(isMissing)(`the ABI tables agree with the headers of ${name}`, () => {
    const { status, stderr, program } = compile(compiler, abiProbe(os, arch), libraries);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect((emulator ? spawnSync(emulator, [program]) : spawnSync(program)).status).toBe(exit);
  });
}

for (const [arch, cpu] of [
  ["x64", "x86_64"],
  ["arm64", "aarch64"],
]) {
  test.skipIf(lacks(clang, "--version") || lacks("ls", appleHeaders))(
    `the ABI tables agree with Apple's headers for ${arch}`,
    () => {
      const { status, stderr } = compile(
        [clang, `--target=${cpu}-apple-macos13`, "-nostdlibinc", "-fsyntax-only", "-isystem", appleHeaders],
        abiProbe("darwin", arch),
      );
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    },
  );
}

test.skipIf(lacks("cc", "--version"))("the probe fails on a wrong number", () => {
  const { status, stderr } = compile(["cc"], abiProbe(process.platform, process.arch, ["SIGINT == 3"]));
  expect([status, stderr.includes("SIGINT == 3")]).toEqual([1, true]);
});

test("the embedded builds are from the C sources as they are now", () => {
  for (const name of Object.keys(targets)) {
    expect(readFileSync(join(generatedFolder, `builds/${name}.ts`), "utf8").slice(0, 200)).toContain(sourceDigest());
  }
});
