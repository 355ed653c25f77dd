// A signal to the process group reaches a supervised child by itself, and must not be relayed. A listener cannot tell
// such a signal from one for this process alone. So a shell waits in the same group, and reports the signals that it
// receives. It also kills the child when its stdin closes, which means that this process has terminated.

import { helpers } from "../base/helpers.ts";
import { os } from "../base/host.ts";
import { isRunAllowed } from "../runtimes/permissions.ts";
import { spawn } from "./spawn.ts";

/**
 * The arguments are the child's pid, or 0, and the signals. The shell prints the name of each signal, and answers each line
 * with a dot. It runs the traps of all signals that have arrived before it prints that dot.
 */
const SCRIPT = `child=$1; shift
for name; do trap "echo $name; caught=yes" "$name"; done
while :; do
  caught=
  if read -r _; then echo .; elif [ -z "$caught" ]; then break; fi
done
[ "$child" = 0 ] || kill -KILL "$child"`;

export interface Witness {
  /** Resolves to whether the process group has received the signal since this was last asked. */
  saw(name: string): Promise<boolean>;
  /** Resolves to whether the group has received the signal, and `saw` has not been asked about it. */
  isUnasked(name: string): Promise<boolean>;
  /** Ends the witness. Resolves to whether the group has received a signal that `saw` has not been asked about. */
  dismiss(): Promise<boolean>;
}

/** Returns undefined on Windows, and if Deno would prompt. A witness that has no shell to run in sees no signal. */
export function startWitness(childPid: number, names: string[]): Witness | undefined {
  if (os === "win32" || !isRunAllowed()) return undefined;
  const seen = new Set<string>();
  const questions: (() => void)[] = [];
  /** For each signal, the number of calls to `saw` that have no answer yet. */
  const unanswered = new Map<string, number>();
  let unread = "";
  let isGone = false;
  const onOutput = (text: string): void => {
    const lines = (unread + text).split("\n");
    unread = lines.pop() as string;
    for (const line of lines) {
      if (line === ".") questions.shift()?.();
      else seen.add(`SIG${line}`);
    }
  };
  const shortNames = names.map((name) => name.slice("SIG".length));
  const words = ["/bin/sh", "-c", SCRIPT, "group-witness", String(childPid), ...shortNames] as const;
  const shell = spawn({ words, cwd: "/", env: {} }, { onOutput });
  const { pid = 0 } = shell;
  helpers.add(pid);
  const onEnd = (signal?: string | null): void => {
    // A signal ends the shell if it arrives before the traps are set.
    if (signal && names.includes(signal)) seen.add(signal);
    isGone = true;
    helpers.delete(pid);
    for (const answer of questions.splice(0)) answer();
  };
  const ended = shell.ended.then(
    ({ signal }) => onEnd(signal),
    () => onEnd(),
  );
  const ask = (look: () => boolean): Promise<boolean> =>
    new Promise((resolve) => {
      if (isGone) return resolve(look());
      questions.push(() => resolve(look()));
      // The whole group may have been stopped, and only this process continued.
      shell.kill("SIGCONT");
      shell.write("\n");
    });
  const saw = (name: string): Promise<boolean> => {
    const count = (step: number): number => {
      unanswered.set(name, (unanswered.get(name) ?? 0) + step);
      return unanswered.get(name) as number;
    };
    count(1);
    // The shell may merge repeats that the runtime reports one by one, so one report serves all open questions.
    return ask(() => (count(-1) === 0 ? seen.delete(name) : seen.has(name)));
  };
  return {
    saw,
    isUnasked: (name) => ask(() => seen.has(name)),
    async dismiss() {
      const hasUnasked = await ask(() => seen.size > 0);
      if (!isGone) shell.kill("SIGKILL");
      await ended;
      return hasUnasked;
    },
  };
}
