import type { Facts } from "../interface/facts.ts";

/** Makes the look-ups from a signal's number to its names. Real-time signals are named after SIGRTMIN. */
export function createNames(signals: Facts["signals"]): Pick<Facts, "namesOf" | "nameOf"> {
  const known: (readonly string[])[] = [];
  const find = (signum: number): string[] => {
    const { SIGRTMIN = 0, SIGRTMAX = 0 } = signals;
    if (signum > SIGRTMIN && signum < SIGRTMAX) return [`SIGRTMIN+${signum - SIGRTMIN}`];
    return Object.keys(signals).filter((name) => signals[name] === signum);
  };
  const namesOf = (signum: number): readonly string[] => {
    known[signum] ??= find(signum);
    return known[signum];
  };
  return { namesOf, nameOf: (signum) => namesOf(signum)[0] ?? `SIG${signum}` };
}
