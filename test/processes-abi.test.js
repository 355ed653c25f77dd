import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { BOTH, DARWIN, DIRENT_NAME_OFFSET, LINUX } from "../ffi/posix/processes/calls.ts";
import { appleHeaders } from "../scripts/foreign-runtimes.mjs";
import { clang, folder } from "../scripts/trampoline.mjs";
import { isLinux, lacks } from "./support/runtimes.js";

const equal = (table) => Object.entries(table).map(([name, value]) => `${name} == ${value}`);
const declared = (names) => names.split(" ").map((name) => `(long)SW_${name} == (long)${name}`);
const mirrored = (struct, fields) => [
  `sizeof(struct sw_${struct}) == sizeof(struct ${struct})`,
  ...fields
    .split(" ")
    .map((field) => `offsetof(struct sw_${struct}, ${field}) == offsetof(struct ${struct}, ${field})`),
];

const linux = {
  headers: "dirent sys/prctl sys/syscall",
  claims: [
    ...equal({ ...LINUX, "offsetof(struct dirent, d_name)": DIRENT_NAME_OFFSET }),
    ...declared("PR_SET_PDEATHSIG PR_SET_NAME SYS_clone SYS_getdents64 SYS_pidfd_open SYS_pidfd_send_signal"),
    ...declared("MADV_DONTNEED"),
    "offsetof(struct dirent64, d_reclen) == 16",
    "RLIM_INFINITY == 0xffffffffffffffff",
  ],
};
const darwin = {
  headers: "sys/event sys/proc sys/proc_info",
  claims: [
    ...equal({ ...DARWIN, "sizeof(struct kevent)": 32 }),
    ...["filter) == 8", "flags) == 10", "fflags) == 12"].map((field) => `offsetof(struct kevent, ${field}`),
    ...declared("SIGCHLD SSTOP SZOMB PROC_PIDTBSDINFO PROC_PIDT_SHORTBSDINFO"),
    ...mirrored("proc_bsdshortinfo", "pbsi_ppid pbsi_pgid pbsi_status"),
    ...mirrored("proc_bsdinfo", "pbi_start_tvsec pbi_start_tvusec"),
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
    const all = [...claims, ...equal({ ...BOTH, "sizeof(struct rlimit)": 16 }), ...declared("SIGKILL SIGSTOP F_SETFD")];
    const input = [
      "#define _GNU_SOURCE",
      "#define SIGWIRE_SYSTEM_HEADERS",
      ...`fcntl signal sys/mman sys/socket unistd sys/resource sys/wait ${headers}`
        .split(" ")
        .map((header) => `#include <${header}.h>`),
      '#include "features/processes.h"',
      ...all.map((claim) => `_Static_assert(${claim}, "${claim}");`),
    ].join("\n");
    const args = [...flags, "-w", `-I${folder}`, "-fsyntax-only", "-xc", "-"];
    const { status, stderr } = spawnSync(compiler, args, { input, encoding: "utf8" });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
}
