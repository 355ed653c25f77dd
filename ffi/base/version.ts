import { UnsupportedError } from "./errors.ts";

/** Both are of the form "1.2.3", perhaps with a suffix. */
export function isAtLeast(version: string, oldest: string): boolean {
  const actual = version.split(".");
  const needed = oldest.split(".");
  for (let index = 0; index < needed.length; index++) {
    const lead = Number.parseInt(actual[index] as string, 10) - Number(needed[index]);
    if (lead) return lead > 0;
  }
  return true;
}

/** @rare */
function tooOld(name: string, version: string, oldest: string): UnsupportedError {
  const remedy = `Run \`${name.toLowerCase()} upgrade\`, or use process.on.`;
  return new UnsupportedError(`sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}. ${remedy}`);
}

export function requireVersion(name: "Bun" | "Deno", version: string, oldest: string): void {
  if (!isAtLeast(version, oldest)) throw tooOld(name, version, oldest);
}
