// One table of calls goes through CPython's signal module and through sigwire, in order.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { lacks } from "./support/runtimes.js";
import { scenario } from "./support/scenario.js";

const [nan, inf, pid, handler] = ["nan", "inf", "pid", "handler"].map((special) => ({ special }));
const [HUP, KILL, USR2, STOP, URG, BLOCK, UNBLOCK, SETMASK] = [1, 9, 12, 19, 23, 0, 1, 2];
const badSignals = [-1, 65, 4242, 2 ** 40, 1.5, "12", null];
const each = (values, row) => values.map(row);

// Left out on purpose: Python's signal() turns 1.5 and "12" into integers, and sigwire refuses them.
const table = [
  ["valid_signals"],
  ...each([...Array.from({ length: 31 }, (_, index) => index + 1), 32, 33, 40, 64, 0, ...badSignals], (n) => [
    "strsignal",
    n,
  ]),
  ...each([HUP, 40, 0, ...badSignals], (n) => ["getsignal", n]),
  ...each([handler, handler, 1, 0, 0], (disposition) => ["signal", USR2, disposition]),
  ...each([KILL, STOP, 32, 0, -1, 65, 2 ** 40, null], (n) => ["signal", n, handler]),
  ...each([null, 2, "ignore"], (disposition) => ["signal", USR2, disposition]),
  ...each([USR2, KILL, 0, 65], (n) => ["siginterrupt", n, true]),
  ...each([100, 50, 0, 0, 1.5, "1", null, 2 ** 40], (seconds) => ["alarm", seconds]),
  ...each([0.25, 0.1, 1e-7, 1.0000015, 86400.5, 0, -1, nan, inf, 1e30, "1"], (interval) => [
    "setitimer",
    0,
    500,
    interval,
  ]),
  ...each([-1, nan, 1e30, null, 0], (seconds) => ["setitimer", 0, seconds]),
  ...each([-1, 3, 0.5], (which) => ["setitimer", which, 0]),
  ...each([0, 1, 2, 3, -1, "0"], (which) => ["getitimer", which]),
  ["pthread_sigmask", BLOCK, [HUP, USR2, KILL, STOP, 40]],
  ["pthread_sigmask", UNBLOCK, [HUP, URG]],
  ...each([[0], [65], [2 ** 40], [1.5], [HUP, null], null], (signals) => ["pthread_sigmask", BLOCK, signals]),
  ...each([3, -1, 1700, 0.5, "0"], (how) => ["pthread_sigmask", how, []]),
  ...each([USR2, USR2, 40, 40, 0], (n) => ["kill", pid, n]),
  ["sigpending"],
  ["sigtimedwait", [HUP], 0],
  ["sigtimedwait", [HUP], 0.01],
  ...each([-1, nan, 1e30, "1"], (seconds) => ["sigtimedwait", [HUP], seconds]),
  ["sigwaitinfo", [USR2, 40]],
  ["sigwait", [40]],
  ...each([0, 0], (seconds) => ["sigtimedwait", [USR2, 40], seconds]),
  ["sigwait", [0]],
  ["sigpending"],
  ["pthread_sigmask", SETMASK, []],
  ...each([URG, 0, 32, 1.5], (n) => ["raise_signal", n]),
  ...each([2 ** 31 - 1, 2 ** 40, 1.5], (target) => ["kill", target, 0]),
  ...each([-1, 987, "1", 1.5], (fd) => ["set_wakeup_fd", fd]),
  ["pidfd_send_signal", 987, 0],
  ["pidfd_send_signal", 987, 0, 5],
];

scenario(
  "sigwire agrees with CPython on results and kinds of error",
  { linux: true, skip: lacks("python3", "--version"), data: table },
  ({ s, data, pid, say }) => {
    const special = { nan: Number.NaN, inf: Number.POSITIVE_INFINITY, pid, handler() {} };
    const encode = (value) => {
      if (value instanceof Set) return [...value].sort((a, b) => a - b);
      if (Array.isArray(value)) return [Math.round(value[0]), value[1]];
      if (value?.cause) return { signum: value.signum, code: value.code, own: value.pid === pid };
      return typeof value === "function" ? "handler" : (value ?? null);
    };
    const results = data.map(([name, ...args]) => {
      const call = s[name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())];
      try {
        return { value: encode(call(...args.map((arg) => (arg?.special ? special[arg.special] : arg)))) };
      } catch (error) {
        return { error: error instanceof s.OSError ? `${error.name} ${error.code}` : error.name };
      }
    });
    say(JSON.stringify(results));
  },
  async (child) => {
    const script = join(root, "test/support/python-side.py");
    const label = (results) =>
      JSON.parse(results).map((result, row) => `${JSON.stringify(table[row])} -> ${JSON.stringify(result)}`);
    expect(label(await child.line())).toEqual(
      label(execFileSync("python3", [script], { input: JSON.stringify(table) })),
    );
  },
);
