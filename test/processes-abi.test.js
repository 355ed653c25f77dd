import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { BOTH, DARWIN, DIRENT_NAME_OFFSET, LINUX } from "../ffi/posix/processes/calls.ts";
import { appleHeaders } from "../scripts/foreign-runtimes.mjs";
import { clang, folder } from "../scripts/trampoline.mjs";
import { isLinux, lacks } from "./support/runtimes.js";

const equal = (table) => Object.entries(table).map(([name, value]) => `${name} == ${value}`);
const declared = (names) => names.split(" ").map((name) => `(long)SW_${name} == (long)${name}`);

const linux = {
  headers: "dirent sys/prctl sys/syscall",
  claims: [
    ...equal({ ...LINUX, "offsetof(struct dirent, d_name)": DIRENT_NAME_OFFSET }),
    ...declared("PR_SET_PDEATHSIG PR_SET_NAME SYS_clone"),
  ],
};
const darwin = {
  headers: "sys/event",
  claims: [
    ...equal({ ...DARWIN, "sizeof(struct kevent)": 32 }),
    ...["filter) == 8", "flags) == 10", "fflags) == 12"].map((field) => `offsetof(struct kevent, ${field}`),
    ...declared("SIGCHLD"),
  ],
};
const apple = (cpu) => [clang, `--target=${cpu}-apple-macos13`, "-nostdlibinc", "-isystem", appleHeaders];

for (const [name, [compiler, ...flags], { headers, claims }] of [
  ["this machine", ["cc"], isLinux ? linux : darwin],
  ["arm64 Linux", ["aarch64-linux-gnu-gcc"], linux],
  ["x64 macOS", apple("x86_64"), darwin],
  ["arm64 macOS", apple("aarch64"), darwin],
]) {
  const isMissing = lacks(compiler, "--version") || (compiler === clang && lacks("ls", appleHeaders));
  test.skipIf(isMissing)(`the numbers for processes agree with the headers of ${name}`, () => {
    const all = [...claims, ...equal({ ...BOTH, "sizeof(struct rlimit)": 16 }), ...declared("SIGKILL F_SETFD")];
    const input = [
      "#define _GNU_SOURCE",
      "#define SIGWIRE_SYSTEM_HEADERS",
      ...`fcntl signal sys/resource sys/wait ${headers}`.split(" ").map((header) => `#include <${header}.h>`),
      '#include "features/processes.h"',
      ...all.map((claim) => `_Static_assert(${claim}, "${claim}");`),
    ].join("\n");
    const args = [...flags, "-w", `-I${folder}`, "-fsyntax-only", "-xc", "-"];
    const { status, stderr } = spawnSync(compiler, args, { input, encoding: "utf8" });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
}
