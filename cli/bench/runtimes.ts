export const RUNTIMES = ["bun", "deno", "node"] as const;
export type Runtime = (typeof RUNTIMES)[number];

/** Returns the words of the command line that come before a program's path. */
export function launcher(runtime: Runtime, binary: string): string[] {
  return [binary, ...{ bun: ["--no-install"], deno: ["run", "-A"], node: [] }[runtime]];
}
