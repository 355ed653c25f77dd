// Tests whose processes leave their group and their parents, and still have to be found and cleaned up.
import { randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";
import { Child } from "./child.js";
import { call } from "./libc.js";
import { childrenOf, isDead, noCompiler } from "./processes.js";
import { onEachRuntime, writeProgram } from "./scenario.js";
import { isHelper, tagged } from "./tagged.js";

/** Returns a tag for the processes that this test starts. Those that are left at its end are killed. */
export function newTag() {
  const tag = randomUUID();
  onTestFinished(() => {
    for (let left = tagged(tag); left.length > 0; left = tagged(tag)) {
      for (const pid of left) call("int kill(int, int)", pid, 9);
    }
  });
  return tag;
}

/** Starts a command whose `others()` are the running processes that it has started, however far they have strayed. */
export function startTagged(command, options = {}) {
  const tag = newTag();
  const child = new Child(command, { ...options, env: { ...options.env, TREE_TAG: tag } });
  child.exited = new Promise((resolve) => child.process.on("exit", (code, signal) => resolve(signal ?? code)));
  return Object.assign(child, { others: () => tagged(tag).filter((pid) => pid !== child.pid) });
}

/** Like `scenario`, with `startTagged`. The lines of the variable COMMAND start the scenario again. */
export function treeScenario(title, options, body, parent = (child) => child.finishes()) {
  onEachRuntime(title, { ...options, linux: true, skip: options.skip || noCompiler }, (runtime) => {
    const own = [...runtime.command, writeProgram(body, options.data)];
    const command = [...(options.prefix ?? []), ...own];
    return parent(startTagged(command, { env: { ...runtime.env, COMMAND: own.join("\n") } }), runtime);
  });
}

function isKeeper({ pid }) {
  try {
    return !isDead(pid) && isHelper(pid, "tree-keeper");
  } catch {
    return false;
  }
}

export const keepersOf = (pid) =>
  childrenOf(pid)
    .filter(isKeeper)
    .map((keeper) => keeper.pid);
