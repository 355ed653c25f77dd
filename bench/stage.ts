// Makes a temporary project for each build under test, with that build in node_modules as a user would have it.
// The working directory must be the root of the repository.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import { launcher, type Runtime } from "../cli/bench/runtimes.ts";

const BINARIES: Record<Runtime, string> = {
  bun: resolve("node_modules/bun/bin/bun.exe"),
  deno: resolve("node_modules/deno/deno"),
  node: process.execPath,
};
const PUBLISHED = ["package.json", "dist"];

export function output([binary, ...args]: string[], stdin: number | "ignore" = "ignore"): string {
  return execFileSync(binary as string, args, {
    encoding: "utf8",
    stdio: [stdin, "pipe", "inherit"],
    maxBuffer: 1 << 28,
  });
}

export function isInstalled(binary: string): boolean {
  return spawnSync(binary, ["--version"]).status === 0;
}

export function versionOf(runtime: Runtime): string {
  return /[\d.]+/.exec(output([BINARIES[runtime], "--version"]))?.[0] ?? "unknown";
}

/** Returns the short hash if `name` is a commit that has a dist/. */
export function findCommit(name: string): string | undefined {
  const git = (...args: string[]): string | undefined => spawnSync("git", args, { encoding: "utf8" }).stdout?.trim();
  const hash = git("rev-parse", "--quiet", "--verify", "--short", "--end-of-options", `${name}^{commit}`);
  return hash && git("ls-tree", hash, "dist") ? hash : undefined;
}

/** One way of doing something, and the commit whose build does it. Without a commit, the checkout's build is used. */
export interface Variant {
  way: string;
  commit?: string;
}

/** The way's name in the results. */
export function labelOf({ way, commit }: Variant): string {
  return commit ? `${way} at ${commit}` : way;
}

export class Stage {
  readonly #folder = mkdtempSync(join(tmpdir(), "sigwire-bench-"));
  readonly against: string | undefined;

  constructor(against: string | undefined) {
    this.against = against;
  }

  build(): void {
    for (const name of ["sender", "floor", "tree"]) output(["cc", "-O2", `bench/${name}.c`, "-o", this.path(name)]);
    const current = this.#createProject("checkout");
    for (const name of PUBLISHED) cpSync(name, join(current, name), { recursive: true });
    if (!this.against) return;
    output(["git", "archive", "--output", this.path("against.tar"), this.against, ...PUBLISHED]);
    output(["tar", "-xf", this.path("against.tar"), "-C", this.#createProject(this.against)]);
  }

  /** Returns the empty folder where sigwire goes. */
  #createProject(name: string): string {
    const inside = (path: string): string => join(this.path(name), path);
    mkdirSync(inside("node_modules/sigwire"), { recursive: true });
    writeFileSync(inside("package.json"), '{ "type": "module" }');
    for (const program of ["bare", "probe", "receiver", "startup", "stopper", "subscriber"])
      cpSync(`.cache/js/bench/${program}.js`, inside(`${program}.js`));
    for (const other of ["koffi", "@koromix", "signal-exit", "tree-kill"])
      symlinkSync(resolve("node_modules", other), inside(`node_modules/${other}`));
    return inside("node_modules/sigwire");
  }

  path(name: string): string {
    return join(this.#folder, name);
  }

  /** Returns a contestant for each of `ways`, and another with the other commit's build for those in `compared`. */
  variants(ways: readonly string[], compared: readonly string[] = ["on"]): Variant[] {
    const commit = this.against;
    return ways.flatMap((way) => (commit && compared.includes(way) ? [{ way }, { way, commit }] : [{ way }]));
  }

  /** Runs one of the benchmark's programs, whose first argument is the way. */
  command(runtime: Runtime, program: string, { way, commit }: Variant, ...args: string[]): string[] {
    return [...launcher(runtime, BINARIES[runtime]), this.path(`${commit ?? "checkout"}/${program}.js`), way, ...args];
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
