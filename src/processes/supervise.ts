import { type Child, type Command, type ExitStatus, processes } from "../../ffi/index.ts";
import { describe, milliseconds, optionsObject, string } from "../core/arguments.ts";
import { becomeOwner, keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";

/** Options of {@link supervise}. */
export interface SuperviseOptions {
  /** The child's working directory. */
  cwd?: string | undefined;
  /** The child's whole environment, whose PATH finds the command. By default it gets ours. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Kills a child that still runs this long after SIGHUP, SIGINT, SIGQUIT or SIGTERM. By default it may run on. */
  graceMs?: number | undefined;
}

function word(value: unknown, what: string): string {
  const text = string(value, what);
  if (text.includes("\0")) throw new TypeError(`${what} must be free of NUL characters, not ${describe(text)}.`);
  return text;
}

function toEnvironment(env: unknown): Record<string, string> {
  if (typeof env !== "object" || env === null || Symbol.iterator in env) {
    throw new TypeError(`env must be a plain object, not ${describe(env)}.`);
  }
  const entries = Object.entries(env).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    // Windows has variables such as "=C:".
    if (!/^[^\0][^=\0]*$/.test(name)) throw new TypeError(`${describe(name)} cannot be the name of a variable.`);
    word(value, `env.${name}`);
  }
  return Object.fromEntries(entries);
}

function toCommand(command: string, args: readonly string[], { cwd, env }: SuperviseOptions): Command {
  if (word(command, "The command") === "") throw new TypeError("The command must not be empty.");
  if (!Array.isArray(args)) throw new TypeError(`The arguments must be an array, not ${describe(args)}.`);
  return {
    words: [command, ...Array.from(args, (arg) => word(arg, "An argument"))],
    cwd: cwd === undefined ? undefined : word(cwd, "cwd"),
    env: env === undefined ? undefined : toEnvironment(env),
  };
}

/**
 * Runs a command on our stdio, and resolves to how it ended. Meanwhile the child gets each signal exactly once,
 * whether it came from the terminal, to our group or to us alone, and we stop when the child stops. If we end
 * first, even by SIGKILL, the child is killed. Rejects with an `OSError` if the command cannot be run.
 *
 * @example
 * ```ts
 * import { exitAs, supervise } from "sigwire";
 * exitAs(await supervise("echo", ["hello"], { graceMs: 5000 }));
 * ```
 */
export async function supervise(
  command: string,
  args: readonly string[] = [],
  options: SuperviseOptions = {},
): Promise<ExitStatus> {
  const checked = toCommand(command, args, optionsObject(options));
  const graceMs = options.graceMs === undefined ? undefined : milliseconds(options.graceMs, "graceMs");
  becomeOwner("supervise()");
  let child: Child;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = subscribe(
    processes.childSignals(),
    "supervise()",
    (_, info) => {
      if (child.relay(info) && graceMs !== undefined) deadline ??= setTimeout(child.kill, graceMs);
    },
    // Signals that are still due were meant for the child, so they must not end us.
    () => {},
  );
  const release = keepAlive();
  try {
    child = processes.start(checked);
    return await child.ended;
  } finally {
    clearTimeout(deadline);
    release();
    unsubscribe();
  }
}
