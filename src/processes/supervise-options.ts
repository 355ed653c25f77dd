// Declares and checks the arguments of `supervise`.
import { type Command, exitSignals, facts, members, type SignalBits, shorten } from "../../ffi/index.ts";
import { boolean, describe, list, milliseconds, optionsObject, string } from "../core/arguments.ts";
import { nameOf, toDeliverable, toPortableSet, toSignum } from "../core/names.ts";
import type { Signal, SignalSet } from "../core/types.ts";

/** Options of `supervise`. */
export interface SuperviseOptions {
  /** The child's working directory. */
  cwd?: string | undefined;
  /** The child's whole environment. The command is looked up in its PATH. Default: this process's environment. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** How long the child may keep running after one of `graceSignals` before it is killed. Default: no limit. */
  graceMs?: number | undefined;
  /**
   * The signals that start the grace time. Leave out a signal that the child takes for a reload. Default: SIGHUP,
   * SIGINT, SIGQUIT and SIGTERM, except those that `interactive` lends.
   */
  graceSignals?: SignalSet | undefined;
  /**
   * Whether SIGHUP, SIGINT, SIGQUIT, SIGTERM and `graceSignals` go to each of the child's descendants too, and those
   * that the child leaves behind are stopped as by `killTree`. Default: false.
   */
  tree?: boolean | undefined;
  /**
   * Whether SIGINT and SIGQUIT are lent to the child, as in C's `system`. They then run none of this process's handlers
   * and cleanups. Default: false.
   */
  interactive?: boolean | undefined;
  /** For the name of a signal, the signal that the child gets in its place, or 0 for none. */
  rewrite?: Readonly<Record<string, Signal>> | undefined;
}

export interface Settings {
  readonly command: Command;
  readonly graceMs: number | undefined;
  readonly graceSignals: SignalBits;
  /** The signals that go to the whole tree, or undefined if the child's descendants are left alone. */
  readonly treeSignals: SignalBits | undefined;
  readonly lentSignals: SignalBits;
  readonly rewrites: ReadonlyMap<number, number>;
}

function word(value: unknown, what: string): string {
  const text = string(value, what);
  if (text.includes("\0")) throw new TypeError(`${what} must be free of NUL characters, not ${describe(text)}.`);
  return text;
}

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || Symbol.iterator in value) {
    throw new TypeError(`${what} must be a plain object, not ${describe(value)}.`);
  }
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

function toEnvironment(env: unknown): Record<string, string> {
  const entries = entriesOf(env, "env").map(([name, value]) => {
    // Windows has variables such as "=C:".
    if (!/^[^\0][^=\0]*$/.test(name)) throw new TypeError(`${describe(name)} cannot be the name of a variable.`);
    return [name, word(value, `env.${shorten(name)}`)];
  });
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

function requireRelayed(signum: number, option: string): number {
  const name = nameOf(signum);
  if (/^SIG(KILL|STOP|CHLD|3[234])$/.test(name))
    throw new RangeError(`${option} cannot have ${name}, which is never relayed.`);
  return signum;
}

function toRewrites(rewrite: unknown): Map<number, number> {
  // A signal that only other systems have never arrives.
  const entries = entriesOf(rewrite, "rewrite").filter(([name]) => !facts.isAbsent(name));
  return new Map(
    entries.map(([name, signal]) => [
      requireRelayed(toSignum(/^\d+$/.test(name) ? Number(name) : name), "rewrite"),
      signal === 0 ? 0 : toDeliverable(signal as Signal),
    ]),
  );
}

export function toSettings(command: string, args: readonly string[], options: SuperviseOptions): Settings {
  const { graceMs, graceSignals, tree = false, interactive = false, rewrite = {} } = optionsObject(options);
  const checked = toCommand(command, args, options);
  const ending = toPortableSet(exitSignals);
  const lentSignals = boolean(interactive, "interactive") ? toPortableSet(["SIGINT", "SIGQUIT", "SIGBREAK"]) : 0n;
  const starters = graceSignals === undefined ? ending & ~lentSignals : toPortableSet(graceSignals);
  for (const signum of members(starters)) requireRelayed(signum, "graceSignals");
  return {
    command: checked,
    graceMs: graceMs === undefined ? undefined : milliseconds(graceMs, "graceMs"),
    graceSignals: starters,
    treeSignals: boolean(tree, "tree") ? ending | starters : undefined,
    lentSignals,
    rewrites: toRewrites(rewrite),
  };
}
