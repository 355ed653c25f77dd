// Half a second after it starts, Deno takes SIGINT and others for itself, and then no quick start is possible. On a
// loaded machine that can be before a program's first line.

/** Code that prints whether the program still has its head start. It must not be followed by a turn of the loop. */
export const REPORT_HEAD_START = `console.log("head start", !globalThis.Deno ||
  !(Number.parseInt(/SigCgt:.*(.)\\n/.exec(Deno.readTextFileSync("/proc/self/status"))[1], 16) & 2));`;

export async function skipIfLate(child, context) {
  const [, hasHeadStart] = await child.match(/head start .*?(true|false)/);
  context.skip(hasHeadStart === "false", "Deno had taken SIGINT before the program began");
}
