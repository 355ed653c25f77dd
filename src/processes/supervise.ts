import { type Child, type Command, type ExitStatus, offer, processes, shorten, startTimer } from "../../ffi/index.ts";
import { describe, list, milliseconds, optionsObject, string } from "../core/arguments.ts";
import { becomeOwner, keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";

const otherVersion = /* @__PURE__ */ offer({ supervise });

/** Options of {@link supervise}. */
export interface SuperviseOptions {
  /** The child's working directory. */
  cwd?: string | undefined;
  /** The child's whole environment. The command is looked up in its PATH. Default: this process's environment. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * How long the child may keep running after SIGHUP, SIGINT, SIGQUIT or SIGTERM before it is killed. By default there
   * is no limit.
   */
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
    word(value, `env.${shorten(name)}`);
  }
  return Object.fromEntries(entries);
}

function toCommand(command: string, args: readonly string[], { cwd, env }: SuperviseOptions): Command {
  if (word(command, "The command") === "") throw new TypeError("The command must not be empty.");
  if (!Array.isArray(args)) throw new TypeError(`The arguments must be an array, not ${describe(args)}.`);
  return {
    words: [command, ...list(args, "arguments", (arg) => word(arg, "An argument"))],
    cwd: cwd === undefined ? undefined : word(cwd, "cwd"),
    env: env === undefined ? undefined : toEnvironment(env),
  };
}

/**
 * Runs a command as a child that shares this process's stdio, and resolves to its exit code or signal. Rejects with an
 * `OSError` if the command cannot be run.
 *
 * The child receives each signal exactly once, whether the signal came from the terminal, was sent to the process
 * group, or was sent to this process alone. This process stops when the child stops. If this process terminates first,
 * even by SIGKILL, the child is killed.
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
  if (otherVersion.supervise) return otherVersion.supervise(command, args, options);
  const checked = toCommand(command, args, optionsObject(options));
  const graceMs = options.graceMs === undefined ? undefined : milliseconds(options.graceMs, "graceMs");
  becomeOwner("supervise()");
  let child: Child;
  let cancelKill: (() => void) | undefined;
  const unsubscribe = subscribe(
    processes.childSignals(),
    "supervise()",
    (_, info) => {
      if (child.relay(info) && graceMs !== undefined) cancelKill ??= startTimer(child.kill, graceMs);
    },
    // Signals that are still waiting were meant for the child, so they must not terminate this process.
    () => {},
  );
  const release = keepAlive();
  try {
    child = processes.start(checked);
    return await child.ended;
  } finally {
    cancelKill?.();
    release();
    unsubscribe();
  }
}
