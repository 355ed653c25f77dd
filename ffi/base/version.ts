import { UnsupportedError } from "./errors.ts";

/** Throws unless a runtime's `version` is `oldest` or later. Both are of the form "1.2.3", perhaps with a suffix. */
export function requireVersion(name: "Bun" | "Deno", version: string, oldest: string): void {
  const [actual, needed] = [version.split("."), oldest.split(".")];
  for (let index = 0; index < needed.length; index++) {
    const lead = Number.parseInt(actual[index] as string, 10) - Number(needed[index]);
    if (lead > 0) return;
    if (lead < 0) {
      const remedy = `Run \`${name.toLowerCase()} upgrade\`, or use process.on.`;
      throw new UnsupportedError(`sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}. ${remedy}`);
    }
  }
}
