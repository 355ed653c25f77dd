// Compiles C for Windows with clang and lld alone: no SDK, no C runtime, and the same bytes on every run.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const clang = process.env.CLANG ?? "clang-19";
const linker = process.env.LLD_LINK ?? "lld-link-19";
const TRIPLES = { x64: "x86_64-pc-windows-msvc", arm64: "aarch64-pc-windows-msvc" };
const COMPILE = [
  ...["-std=c17", "-Os", "-ffreestanding", "-nostdlibinc", "-fno-stack-protector", "-c"],
  ...["-Wall", "-Wextra", "-Wshadow", "-Wconversion", "-Wmissing-prototypes", "-Werror"],
];

export const windowsFolder = fileURLToPath(new URL("../ffi/trampoline/windows/", import.meta.url));

/** The functions that `files` declare with the KERNEL32 macro, which stand in for the SDK's import library. */
function importsOf(files) {
  const text = files.map((file) => readFileSync(file, "utf8")).join("\n");
  return [...new Set(Array.from(text.matchAll(/^KERNEL32 [^(]*?(\w+)\(/gm), ([, name]) => name))].sort();
}

/** Returns the bytes of `name`, a DLL or a program, made of the C sources and headers in `files`. */
export function linkForWindows(arch, name, files, linkerFlags) {
  const work = mkdtempSync(join(tmpdir(), "sigwire-build-"));
  const run = (command, args) => execFileSync(command, args, { cwd: work, stdio: "inherit" });
  try {
    writeFileSync(join(work, "kernel32.def"), `LIBRARY kernel32.dll\nEXPORTS\n${importsOf(files).join("\n")}\n`);
    run(linker, ["/def:kernel32.def", `/machine:${arch}`, "/out:kernel32.lib"]);
    run(clang, [`--target=${TRIPLES[arch]}`, ...COMPILE, ...files.filter((file) => file.endsWith(".c"))]);
    const objects = readdirSync(work).filter((file) => /\.o(bj)?$/.test(file));
    run(linker, [...objects.sort(), "kernel32.lib", "/nodefaultlib", "/brepro", ...linkerFlags, `/out:${name}`]);
    return readFileSync(join(work, name));
  } finally {
    rmSync(work, { recursive: true });
  }
}
