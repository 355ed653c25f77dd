// Windows gives a console's events to every process on it, so the child needs none from us. We only have to outlive them.
import { builtin } from "../../base/host.ts";
import { setOf } from "../../base/sets.ts";
import type { Child, Command, ExitStatus } from "../../door/processes.ts";
import { osError } from "../errors.ts";
import { SIG } from "../facts.ts";

const STATUS_CONTROL_C_EXIT = 0xc000013a;

export function childSignals(): bigint {
  return setOf([SIG.SIGINT, SIG.SIGBREAK, SIG.SIGHUP, SIG.SIGTERM]);
}

function toStatus(code: number | null, signal: string | null): ExitStatus {
  if (code === null) return { code, signal };
  return code >>> 0 === STATUS_CONTROL_C_EXIT ? { code: null, signal: "SIGINT" } : { code: code >>> 0, signal: null };
}

export function start({ words: [program, ...args], cwd, env }: Command): Child {
  const toError = (error: unknown): unknown => {
    const { code } = error as NodeJS.ErrnoException;
    return code !== undefined && /^E[A-Z]+$/.test(code) ? osError(code, "spawn", program) : error;
  };
  let kill: (signal: string) => void = () => {};
  const ended = new Promise<ExitStatus>((resolve, reject) => {
    const child = builtin("child_process").spawn(program, args, { stdio: "inherit", cwd, env });
    child.on("error", reject).on("exit", (code, signal) => resolve(toStatus(code, signal)));
    kill = (signal) => void child.kill(signal as NodeJS.Signals);
  });
  return {
    ended: ended.catch((error) => Promise.reject(toError(error))),
    relay({ signum, cause }) {
      // A raised signal is no console event, and all that Windows can do to one process is to end it.
      if (cause !== "SI_KERNEL") kill(signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
      return true;
    },
    kill: () => kill("SIGKILL"),
  };
}
