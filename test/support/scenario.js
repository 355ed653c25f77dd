// A scenario is a function that runs as a program of its own, once on each runtime. It is copied there
// as text, so it can use nothing but its arguments (see kit.js) and globals.

import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { cache, programFor, root } from "../../scripts/runtimes.mjs";
import { Child } from "./child.js";
import { onPosix, reasonToLeaveOut } from "./portable.js";
import { isLinux, runtimes } from "./runtimes.js";

/** A prefix for a command, under which a scenario can quickly use up its descriptors. */
export const FEW_DESCRIPTORS = ["sh", "-c", 'ulimit -n 128 && exec "$@"', "sh"];

export function writeProgram(body, data) {
  return writeSource(
    `import { run } from "../../test/support/kit.js";\nawait run(${body}, ${JSON.stringify(data)});\n`,
  );
}

/** Returns the path of a module with this text, from which the project's packages can be imported. */
export function writeSource(source) {
  const folder = join(cache, "scenarios");
  const path = join(folder, `${createHash("sha1").update(source).digest("hex").slice(0, 12)}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, source);
  return path;
}

/**
 * Declares a test for each runtime. Options: `only` (kinds of runtime), `linux` (it needs Linux), `skip`, `timeout`.
 * `run` gets the runtime and vitest's context.
 * A runtime can leave a test out by its title, with a reason.
 */
export function onEachRuntime(title, options, run) {
  const chosen = runtimes.filter(({ kind }) => options.only?.includes(kind) ?? true);
  // vitest fails a file that declares no test.
  if (chosen.length === 0) test.skip(`${title} (only on ${options.only})`);
  for (const runtime of chosen) {
    const reason =
      runtime.leavesOut?.find(([start]) => title.startsWith(start))?.[1] ?? reasonToLeaveOut(onPosix, title, runtime);
    const skip = options.skip || (options.linux && !isLinux) || reason !== undefined;
    test.skipIf(skip)(
      `${title} [${runtime.name}]${reason ? ` (${reason})` : ""}`,
      (context) => run(runtime, context),
      options.timeout,
    );
  }
}

/** `parent` drives the child; without one, the child has to finish. More options: `data`, `prefix`, `flags`. */
export function scenario(title, ...rest) {
  const options = typeof rest[0] === "object" ? rest.shift() : {};
  const [body, parent = (child) => child.finishes()] = rest;
  onEachRuntime(title, options, (runtime) => {
    const command = [...(options.prefix ?? []), ...runtime.command, ...(options.flags ?? [])];
    return parent(new Child([...command, writeProgram(body, options.data)], { env: runtime.env }), runtime);
  });
}

export function exampleCommand(runtime, name, ...args) {
  return [...runtime.command, programFor(runtime.kind, join(root, "examples", `${name}.ts`)), ...args];
}
