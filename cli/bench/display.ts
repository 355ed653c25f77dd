// `sigwire bench` and `npm run bench` share these functions, so that they format their output in the same way.
import { cpus, release, type } from "node:os";
import process from "node:process";
import type { Ratio } from "./statistics.ts";

export const BRACKETS = "In brackets: the middle half of the same ratio, taken round by round.";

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
  return ratio ? `${fixed(ratio.value, 2)} (${fixed(ratio.low, 2)}-${fixed(ratio.high, 2)})` : "";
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
