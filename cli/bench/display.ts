// `sigwire bench` and `npm run bench` share these functions, so that they format their output in the same way.
import { cpus, release, type } from "node:os";
import process from "node:process";
import type { Ratio } from "./statistics.ts";

/** A ratio is noisy if its upper quartile is more than this many times its lower quartile. */
const WIDEST_SPREAD = 1.4;
/** With fewer rounds than this, the quartiles say little about the spread. */
const FEWEST_ROUNDS = 5;

export const BRACKETS = `A ratio is the median of the rounds' own ratios, and the brackets hold the middle half of them.
Do not trust one marked "noisy" (its brackets span more than a factor of ${WIDEST_SPREAD}) or "few rounds" (under ${FEWEST_ROUNDS}).`;

export function describeMachine(): string {
  return `${cpus()[0]?.model}, ${cpus().length} cores, ${type()} ${/[\d.]*/.exec(release())}`;
}

export function describeSetup(machine: string, versions: Record<string, string>): string {
  const software = Object.entries(versions).map((pair) => pair.join(" "));
  return `${machine}; ${software.join(", ")}`;
}

export function fixed(value: number | null | undefined, digits = 1): string {
  return value?.toFixed(digits) ?? "";
}

export function withSpread(ratio: Ratio | undefined): string {
  if (!ratio) return "";
  const { value, low, high, rounds } = ratio;
  const warning = rounds < FEWEST_ROUNDS ? " few rounds" : high > low * WIDEST_SPREAD ? " noisy" : "";
  return `${fixed(value, 2)} (${fixed(low, 2)}-${fixed(high, 2)})${warning}`;
}

/** Runs `measure`, and prints a status line on stderr. On a terminal, the line shows progress and is then erased. */
export async function withProgress<Result>(
  what: string,
  measure: (progress: (share: number) => void) => Result | Promise<Result>,
): Promise<Result> {
  const overwrite = (line: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`));
  if (process.stderr.isTTY) overwrite(`Measuring ${what}`);
  else console.error(`Measuring ${what}`);
  try {
    return await measure((share) => overwrite(`Measuring ${what}: ${Math.round(share * 100)}%`));
  } finally {
    overwrite("");
  }
}
