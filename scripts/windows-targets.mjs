// Compiles C for Windows with clang and lld alone: no SDK, no C runtime, and the same bytes on every run.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const clang = process.env.CLANG ?? "clang-19";
const linker = process.env.LLD_LINK ?? "lld-link-19";
const TRIPLES = { x64: "x86_64-pc-windows-msvc", arm64: "aarch64-pc-windows-msvc" };
const COMPILE = [
  ...["-std=c17", "-Os", "-ffreestanding", "-nostdlibinc", "-fno-stack-protector", "-c"],
  // Debuggers, crash dumps and exception handling need unwind tables, which -ffreestanding would leave out.
  "-fasynchronous-unwind-tables",
  // koffi calls from the very top of a stack of its own. After a chain of tail calls, Wine's system calls read past it.
  "-fno-optimize-sibling-calls",
  ...["-Wall", "-Wextra", "-Wshadow", "-Wconversion", "-Wmissing-prototypes", "-Werror"],
];

export const commonFolder = fileURLToPath(new URL("../ffi/trampoline/common/", import.meta.url));
export const windowsFolder = fileURLToPath(new URL("../ffi/trampoline/windows/", import.meta.url));

/** The functions that `files` declare with a library's macro, such as KERNEL32. They stand in for the SDK's list. */
function importsOf(library, files) {
  const text = files.map((file) => readFileSync(file, "utf8")).join("\n");
  const declarations = text.matchAll(new RegExp(`^${library.toUpperCase()} [^(]*?(\\w+)\\(`, "gm"));
  return [...new Set(Array.from(declarations, ([, name]) => name))].sort();
}

/** Returns the bytes of `name`, a DLL or a program, made of the C sources and headers in `files`. */
export function linkForWindows(arch, name, files, linkerFlags) {
  const work = mkdtempSync(join(tmpdir(), "sigwire-build-"));
  const run = (command, args) => execFileSync(command, args, { cwd: work, stdio: "inherit" });
  try {
    for (const library of ["kernel32", "ws2_32"]) {
      const exported = importsOf(library, files).join("\n");
      writeFileSync(join(work, "imports.def"), `LIBRARY ${library}.dll\nEXPORTS\n${exported}\n`);
      run(linker, ["/def:imports.def", `/machine:${arch}`, `/out:${library}.lib`]);
    }
    run(clang, [`--target=${TRIPLES[arch]}`, ...COMPILE, ...files.filter((file) => file.endsWith(".c"))]);
    const inputs = readdirSync(work).filter((file) => /\.(o|obj|lib)$/.test(file));
    run(linker, [...inputs.sort(), "/nodefaultlib", "/brepro", ...linkerFlags, `/out:${name}`]);
    return readFileSync(join(work, name));
  } finally {
    rmSync(work, { recursive: true });
  }
}

/** The DLL for each architecture, by the name of its build, and a digest of the sources. */
export function windowsBuilds() {
  const files = [commonFolder, windowsFolder].flatMap((folder) =>
    readdirSync(folder)
      .sort()
      .map((name) => join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(file));
  const link = (arch) => linkForWindows(arch, "sigwire3.dll", files, ["/dll", "/entry:on_dll_event", "/opt:ref"]);
  return { digest: hash.digest("hex"), libraries: { "windows-x64": link("x64"), "windows-arm64": link("arm64") } };
}
