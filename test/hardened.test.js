// Systems that restrict where code may be loaded from.
import { dirname } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { buildNative, noCompiler } from "./support/native.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime, writeProgram } from "./support/scenario.js";

const unshare = ["unshare", ...(process.getuid?.() === 0 ? [] : ["-r"]), "-m"];
const options = { linux: true, skip: noCompiler || lacks(...unshare, "true") };

/** Mounts empty temp folders. The checkout and Node, which may be below /tmp, are carried over. */
const freshTemp = (
  flags,
) => `mount -t tmpfs -o ${flags} none /dev/shm; mkdir /dev/shm/tmp; mount --rbind /tmp /dev/shm/tmp
  for t in /tmp /var/tmp; do mount -t tmpfs -o ${flags} none $t; done
  if [ -d /run/user ]; then mount -t tmpfs none /run/user; fi
  for own in "$1" "$2"; do case $own in /tmp/*) mkdir -p "$own"; mount --rbind "/dev/shm$own" "$own";; esac; done`;

/** Returns the program's first line, followed by its stderr. */
async function outcome(runtime, prefix, mounts, backEnd = "native") {
  const program = writeProgram(({ s, say }) => {
    try {
      s.on("SIGHUP", () => say("handled"));
      s.raiseSignal("SIGHUP");
    } catch (error) {
      say(error.name, error.message);
    }
  });
  const shell = [...unshare, "sh", "-ec", `${mounts}; shift 2; exec "$@"`, "sh", root, dirname(process.execPath)];
  const child = new Child([...prefix, ...shell, ...runtime.command, program], {
    env: { ...runtime.env, SIGWIRE_BACKEND: backEnd },
  });
  const line = await child.line();
  await child.finishes();
  return line + child.stderr;
}

onEachRuntime("without memfd_create a temp folder serves, or the error names both", options, async (runtime) => {
  const prefix = [buildNative("without-memfd")];
  expect(await outcome(runtime, prefix, freshTemp("exec"))).toBe("handled");
  const error = await outcome(runtime, prefix, freshTemp("noexec"));
  expect(error).toMatch(/^UnsupportedError .*EPERM.*memfd_create; \/tmp is mounted noexec.*Allow the memfd_create/);
  expect(error).not.toContain("/proc");
  const fallBack = await outcome(runtime, prefix, freshTemp("noexec"), "");
  expect(fallBack).toMatch(/^handledsigwire: native code is not in use.*Allow the memfd_create.*\n$/);
});

onEachRuntime(
  "without /proc and with noexec temp folders, the error names both",
  { ...options, only: ["node"] },
  async (runtime) => {
    const error = await outcome(runtime, [], `${freshTemp("noexec")}; mount -t tmpfs none /proc`);
    expect(error).toMatch(
      /^UnsupportedError .*\/proc\/self.*No such file.*\/tmp is mounted noexec.*Mount \/proc, or mount one of/,
    );
  },
);
