export const RUNTIMES = ["bun", "deno", "node"] as const;
export type Runtime = (typeof RUNTIMES)[number];

/** What goes before a program's path. */
export function launcher(runtime: Runtime, binary: string): string[] {
  return [binary, ...{ bun: ["--no-install"], deno: ["run", "-A"], node: [] }[runtime]];
}
