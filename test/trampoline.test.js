import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { muslArm64, muslArm64Libraries } from "../scripts/foreign-runtimes.mjs";
import { root } from "../scripts/runtimes.mjs";
import { clang, folder, freestanding, sources } from "../scripts/trampoline.mjs";
import { isLinux, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const noClang = !isLinux || lacks(clang, "--version");

const builds = [
  // Older sanitizers cannot cope with all the address randomisation of newer kernels.
  { name: "ThreadSanitizer", flags: ["-fsanitize=thread"], runner: ["setarch", "-R"] },
  { name: "UBSan", flags: ["-fsanitize=undefined", "-fno-sanitize-recover=all"], runner: ["env"] },
  {
    name: "musl on arm64",
    flags: [
      "--target=aarch64-linux-musl",
      "-mno-outline-atomics",
      "-static",
      "-ffunction-sections",
      "-Wl,--gc-sections",
      "-nostdlib",
      "-nostdlibinc",
      "-fuse-ld=lld",
      `-isystem${muslArm64}/usr/include/aarch64-linux-musl`,
    ],
    libraries: muslArm64Libraries,
    runner: ["qemu-aarch64"],
  },
];

for (const { name, flags, libraries = [], runner } of builds) {
  test.skipIf(noClang || lacks("ls", root, ...libraries))(`the trampoline passes the stress test under ${name}`, () => {
    const program = join(tempFolder(), "stress");
    const inputs = [join(root, "test/native/stress.c"), ...sources, ...libraries];
    execFileSync(clang, ["-O1", "-g", "-w", "-fno-builtin", `-I${folder}`, ...flags, ...inputs, "-o", program]);
    const { status, stderr } = spawnSync(runner[0], [...runner.slice(1), program], {
      encoding: "utf8",
      timeout: 60_000,
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
}

// From POSIX's list in signal-safety(7).
const SAFE = `_exit clock_gettime close getpgrp getpid kill memcpy memset open poll pthread_kill pthread_self raise read
  sigaction tcgetpgrp tcsetattr write`;
// Not on that list, but bare system calls in glibc and musl, and errno's address.
const BARE = "__errno_location ioctl mmap sched_yield syscall";

function importsReachedFrom(symbol) {
  const work = tempFolder();
  writeFileSync(join(work, "exports"), `{ global: ${symbol}; local: *; };`);
  const keepOnlyIt = ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections,--version-script=exports"];
  execFileSync(clang, [...freestanding, ...keepOnlyIt, ...sources, "-o", "library"], { cwd: work });
  return execFileSync("nm", ["-D", "-u", "-j", "library"], { cwd: work, encoding: "utf8" }).trim().split("\n");
}

test.skipIf(noClang)("all that the handler can call is async-signal-safe", () => {
  const allowed = `${SAFE} ${BARE}`.split(/\s+/);
  const unsafe = (symbol) => importsReachedFrom(symbol).filter((name) => !allowed.includes(name));
  expect(importsReachedFrom("sigwire1_handler")).toContain("write");
  expect(unsafe("sigwire1_handler")).toEqual([]);
  expect(unsafe("sigwire1_add_flag")).toEqual(["calloc"]);
});
