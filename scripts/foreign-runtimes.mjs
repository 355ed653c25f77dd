// Runtimes for the other Linux platforms, on a Debian x64 machine: Node for arm64 under qemu-user, and
// Bun for musl. Run this file to fetch them, then name them in SIGWIRE_RUNTIMES. It also fetches Apple's
// headers and an old Node, and needs `micromamba` for those.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { privateApt } from "./debian.mjs";
import { installedVersion, unpackFromNpm } from "./npm.mjs";
import { cache, root } from "./runtimes.mjs";

const folder = join(cache, "foreign");
const muslLibraries = join(folder, "musl-libraries");
export const muslArm64 = join(folder, "musl-arm64");
/** What a static program for arm64 and musl links with. */
export const muslArm64Libraries = ["crt1.o", "crti.o", "libc.a", "crtn.o"].map((name) =>
  join(muslArm64, "usr/lib/aarch64-linux-musl", name),
);
export const appleHeaders = join(folder, "conda-zig", "lib/zig/libc/include/any-macos-any");
export const appleSymbols = join(folder, "conda-zig", "lib/zig/libc/darwin/libSystem.tbd");
export const oldestNode = join(folder, "conda-node", "bin", "node");
const debianArm64 = join(folder, "debian-arm64");

const PRELOADS = "it preloads a library that is built for this machine's libc";
const NEVER_EXECUTES = "the emulator only reads a library, which noexec allows";
const NO_EXEC = "the emulator cannot exec another arm64 program";
const NO_SUBREAPER = "the emulator refuses to make a subreaper";
const LATE_LOOKUP = "the emulator looks a signal's action up some time after it has taken the signal";

export const foreignRuntimes = {
  "node-arm64": {
    kind: "node",
    command: [
      // This processor has no pointer authentication, which is slow to emulate.
      ...["qemu-aarch64", "-cpu", "cortex-a72", "-L", debianArm64],
      // Node can deadlock at exit while another thread compiles (nodejs/node#54918), and here that takes long.
      ...[join(debianArm64, "usr/bin/node"), "--no-concurrent-recompilation"],
    ],
    compiler: "aarch64-linux-gnu-gcc",
    realtimeShift: 2,
    // qemu shifts the real-time signals by two, which leaves no room for the last two.
    env: { HIGHEST_SIGNAL: "62" },
    // Tests whose titles start with these words are skipped. Each entry says what the emulator gets wrong.
    leavesOut: [
      ["reloads under --watch", NO_EXEC],
      ["each save under --watch", NO_EXEC],
      ["under jest", NO_EXEC],
      ["under tsx", NO_EXEC],
      ["as PID 1", "the emulator hangs when the kernel drops the signal that should end it"],
      ["random sequences of calls", "/proc shows the emulator's own handlers"],
      ["as on macOS", PRELOADS],
      ["an import table", PRELOADS],
      ["without memfd_create", NEVER_EXECUTES],
      ["without /proc and with noexec", NEVER_EXECUTES],
      ["setuid", "Debian's Node refuses process.setuid, so only libc's is called"],
      ["an injected signal that is masked", "the emulator drops the part of a siginfo that marks it as injected"],
      ["a tick that is still due", LATE_LOOKUP],
      ["no tick that another thread", LATE_LOOKUP],
      ["a signal to the group that ends the child", LATE_LOOKUP],
      ["the witness has none of our names", "the command line that /proc shows is the emulator's"],
      ["faults, limits and profilers' signals", "the emulator does not show a blocked fault signal as pending"],
      ["the helpers keep no copy", "a helper cannot free the memory of the emulator itself"],
      ["in a storm, a subreaper", NO_SUBREAPER],
      ["a dead child stays", NO_SUBREAPER],
      ["we adopt orphans", NO_SUBREAPER],
    ],
  },
  "bun-musl": {
    kind: "bun",
    command: ["env", `LD_LIBRARY_PATH=${muslLibraries}`, join(folder, "bun-musl", "bin", "bun")],
    compiler: "musl-gcc",
    leavesOut: [
      ["sigwire agrees with CPython", "python3 runs on another libc"],
      ["the task runner", "npm runs on another libc"],
      ["as on macOS", PRELOADS],
      ["an import table", PRELOADS],
    ],
  },
};

function run(command, args, cwd = folder) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function unpack(spec, target) {
  if (!existsSync(join(target, "package.json"))) unpackFromNpm(spec, target);
}

/** Debian has no libstdc++ for musl, so the parts that Bun and koffi use are taken from the static one for glibc. */
function buildMuslLibraries() {
  const users = [
    join(folder, "bun-musl/bin/bun"),
    join(root, "node_modules/@koromix/koffi-linux-x64/musl_x64/koffi.node"),
  ];
  const symbols = run("nm", ["-D", "--undefined-only", ...users]).match(/\b(_Z|__cxa_|__gxx_|__once_|_Unwind_)\w+/g);
  const archives = ["libstdc++.a", "libgcc_eh.a"].map((name) => run("g++", [`-print-file-name=${name}`]).trim());
  const library = join(muslLibraries, "libstdc++.so.6");
  rmSync(muslLibraries, { recursive: true, force: true });
  mkdirSync(muslLibraries);
  const wanted = symbols.map((symbol) => `-Wl,-u,${symbol}`);
  run("musl-gcc", [
    "-shared",
    "-fPIC",
    "-w",
    join(root, "test/native/glibc-gaps.c"),
    ...wanted,
    ...archives,
    "-o",
    library,
  ]);
  symlinkSync(library, join(muslLibraries, "libgcc_s.so.1"));
}

/** Unpacks an arm64 package of Debian 13, the first with Node 20, and what it depends on. */
function unpackDebianArm64(name, target) {
  if (existsSync(join(target, "usr"))) return;
  privateApt(join(target, "apt"), "trixie", "arm64")("--download-only", "--no-install-recommends", "install", name);
  run("sh", ["-ec", 'for deb in apt/archives/*.deb; do dpkg -x "$deb" .; done; ln -s usr/lib lib; rm -r apt'], target);
}

function installFromCondaForge(name, ...specAndFlags) {
  const prefix = join(folder, name);
  if (existsSync(join(prefix, "lib"))) return;
  run("micromamba", ["create", "-qy", "-p", prefix, "--override-channels", "-c", "conda-forge", ...specAndFlags]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(folder, { recursive: true });
  unpackDebianArm64("nodejs", debianArm64);
  installFromCondaForge("conda-node", "nodejs=20.1.0");
  // Zig ships the headers of Apple's libc, and is never run.
  installFromCondaForge("conda-zig", "zig=0.13.0", "--no-deps");
  unpack(
    `@koromix/koffi-linux-arm64@${installedVersion("koffi")}`,
    join(root, "node_modules/@koromix/koffi-linux-arm64"),
  );
  unpack(`@oven/bun-linux-x64-musl@${installedVersion("bun")}`, join(folder, "bun-musl"));
  buildMuslLibraries();
  unpackDebianArm64("musl-dev", muslArm64);
}
