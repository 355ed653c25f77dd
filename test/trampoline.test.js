import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { muslArm64, muslArm64Libraries } from "../scripts/foreign-runtimes.mjs";
import { root } from "../scripts/runtimes.mjs";
import { clang, darwinSources, folder, freestanding, linuxSources } from "../scripts/trampoline.mjs";
import { isLinux, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const noLinker =
  !isLinux || lacks(clang, "-fuse-ld=lld", "-nostdlib", "-shared", "-xc", "/dev/null", "-o", "/dev/null");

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

/** Whether an empty program cannot be built and run that way: clang's sanitizers are a package of their own. */
function cannotRun({ flags, libraries = [], runner }) {
  const script = `work=$(mktemp -d); trap 'rm -r "$work"' EXIT; echo 'int main(void) { return 0; }' > "$work/empty.c"
    "$@" "$work/empty.c" -o "$work/empty" && ${runner.join(" ")} "$work/empty"`;
  return !isLinux || lacks("sh", "-c", script, "sh", clang, ...flags, ...libraries);
}

for (const build of builds) {
  const { name, flags, libraries = [], runner } = build;
  test.skipIf(cannotRun(build))(`the trampoline passes the stress test under ${name}`, () => {
    const program = join(tempFolder(), "stress");
    const inputs = [join(root, "test/native/stress.c"), ...linuxSources, ...libraries];
    execFileSync(clang, ["-O1", "-g", "-w", "-fno-builtin", `-I${folder}`, ...flags, ...inputs, "-o", program]);
    const { status, stderr } = spawnSync(runner[0], [...runner.slice(1), program], {
      encoding: "utf8",
      timeout: 60_000,
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
}

function symbols(kind, file) {
  return execFileSync("nm", ["-j", ...kind, file], { encoding: "utf8" }).match(/\S+/g) ?? [];
}

/** Compiles each source for this machine. Returns the objects' paths. */
function compileObjects(sources, ...flags) {
  const cwd = tempFolder();
  execFileSync(clang, ["-c", "-w", ...freestanding, ...flags, ...sources], { cwd });
  return sources.map((source) => join(cwd, basename(source).replace(/c$/, "o")));
}

/** The files that are left after taking away, again and again, those that use no other. */
function filesInCircles(objects) {
  let files = objects.map((path) => ({
    name: basename(path),
    defines: symbols(["-g", "--defined-only"], path),
    uses: symbols(["-u"], path),
  }));
  for (let count; count !== files.length; ) {
    count = files.length;
    const defined = new Set(files.flatMap(({ defines }) => defines));
    files = files.filter(({ uses }) => uses.some((symbol) => defined.has(symbol)));
  }
  return files.map(({ name }) => name);
}

test.skipIf(noLinker)("the trampoline's files depend on each other in one direction", () => {
  const objects = compileObjects(linuxSources, "-O0");
  expect(filesInCircles(objects)).toEqual([]);
  const [ping, pong] = ["ping.c", "pong.c"].map((name) => join(tempFolder(), name));
  writeFileSync(ping, "void pong(void); void ping(void) { pong(); }");
  writeFileSync(pong, "void ping(void); void pong(void) { ping(); }");
  expect(filesInCircles(compileObjects([ping, pong]))).toEqual(["ping.o", "pong.o"]);
});

// From POSIX's list in signal-safety(7). It also has pthread_kill, which takes a lock on macOS.
const SAFE = `_exit clock_gettime close dup2 fcntl getpgrp getpid kill memcpy memset open poll pthread_self
  pthread_sigmask raise read sigaction tcgetattr tcgetpgrp tcsetattr write`;
// Not on that list, but bare system calls, and errno's address.
const BARE = "__errno_location __error __pthread_kill bzero ioctl mmap sched_yield syscall";

/** The functions of libc that `symbol` can come to call. */
function importsReachedFrom(symbol, objects) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "exports"), `{ global: ${symbol}; local: *; };`);
  const keepOnlyIt = "-Wl,--gc-sections,--version-script=exports";
  execFileSync(clang, ["-w", ...freestanding, keepOnlyIt, ...objects, "-o", "library"], { cwd });
  return symbols(["-D", "-u"], join(cwd, "library"));
}

// Being async-signal-safe is not enough there: since glibc 2.41, sigaction can wait for a lock that fork() holds.
const LOCK_FREE = `__errno_location _exit chdir close dup2 environ execvp fcntl getdtablesize getpid kill madvise
  memcpy memset mmap open poll prctl pthread_self read setsid sigpending syscall write`;

test.skipIf(noLinker)("a process that is cloned behind libc's back on Linux calls nothing that takes a lock", () => {
  const objects = compileObjects(linuxSources, "-ffunction-sections", "-fdata-sections");
  const locking = (symbol) =>
    importsReachedFrom(symbol, objects).filter((name) => !LOCK_FREE.split(/\s+/).includes(name));
  expect(locking("sigwire3_fork_command")).toEqual([]);
  expect(locking("sigwire3_fork_witness")).toEqual([]);
  expect(locking("sigwire3_fork_keeper")).toEqual([]);
  expect(locking("sigwire3_handler")).toContain("sigaction");
});

for (const [system, sources, flags] of [
  ["Linux", linuxSources, []],
  ["macOS", darwinSources, ["-U__linux__"]],
]) {
  test.skipIf(noLinker)(`all that the handler can call on ${system} is async-signal-safe`, () => {
    const objects = compileObjects(sources, "-ffunction-sections", "-fdata-sections", ...flags);
    const allowed = `${SAFE} ${BARE}`.split(/\s+/);
    const unsafe = (symbol) => importsReachedFrom(symbol, objects).filter((name) => !allowed.includes(name));
    expect(importsReachedFrom("sigwire3_handler", objects)).toContain("write");
    expect(unsafe("sigwire3_handler")).toEqual([]);
    expect(unsafe("sigwire3_add_flag")).toEqual(["calloc"]);
  });
}
