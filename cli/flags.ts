// This file parses a command line, and gives the same error messages on every runtime.

/** An error in the command line. The command reports it and exits with status 2. */
export class UsageError extends Error {}

/** Leaves out the middle of an argument that is too long for an error message. */
export function shorten(text: string): string {
  return text.length > 160 ? `${text.slice(0, 80)}...${text.slice(-60)}` : text;
}

/** A list is an option whose values are separated by commas, and which may be repeated. */
type Values = { flag: true; value: string; list: string[] };
type Kinds = Record<string, keyof Values>;
type Flags<Known extends Kinds> = { [Name in keyof Known]?: Values[Known[Name]] };

/**
 * Parses options of the forms `--name`, `--name value` and `--name=value`. Every word after `--` is an operand. With
 * `wraps`, so is every word from the first operand on, because those words belong to another program.
 */
export function readFlags<const Known extends Kinds>(
  args: readonly string[],
  known: Known,
  { wraps = false } = {},
): { flags: Flags<Known>; operands: string[] } {
  const flags: Record<string, Values[keyof Values]> = {};
  const operands: string[] = [];
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    if (!word.startsWith("-")) {
      operands.push(word);
      if (wraps) break;
      continue;
    }
    const [, name = "", attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word === "-h" ? "--help" : word) ?? [];
    if (!Object.hasOwn(known, name)) throw new UsageError(`There is no option ${shorten(word)}.`);
    if (known[name] === "flag") {
      if (attached !== undefined) throw new UsageError(`--${name} takes no value.`);
      flags[name] = true;
    } else {
      const value = attached ?? (rest[0]?.startsWith("--") ? undefined : rest.shift());
      if (!value) throw new UsageError(`--${name} needs a value.`);
      flags[name] =
        known[name] === "list" ? [...((flags[name] as string[] | undefined) ?? []), ...value.split(",")] : value;
    }
  }
  return { flags: flags as Flags<Known>, operands: [...operands, ...rest] };
}

export function refuseOperands([extra]: readonly string[]): void {
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${shorten(extra)}".`);
}

/** Returns the `names` that are in a comma-separated list, in the order of `names`, or all if there is no list. */
export function choose<Name extends string>(list: string | undefined, names: readonly Name[], flag: string): Name[] {
  const given = list?.split(",").map((name) => name.trim()) ?? names;
  const unknown = given.find((name) => !names.includes(name as Name));
  if (unknown !== undefined) throw new UsageError(`${flag} takes ${names.join(", ")}, not "${shorten(unknown)}".`);
  return names.filter((name) => given.includes(name));
}

export function wholeNumber(text: string, what: string, lowest = 1, highest = 2 ** 31 - 1): number {
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
  throw new UsageError(`${what} must be a whole number from ${lowest} to ${highest}, not "${shorten(text)}".`);
}
