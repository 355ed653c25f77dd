// This file calls one step of a shutdown, and waits for it until its time is up.
import { createAsyncScope, type ExitStatus, exiting, now, startTimer } from "../../../ffi/index.ts";
import { INT_MAX, isThenable } from "../../core/arguments.ts";
import { timeoutError } from "../../core/errors.ts";
import { publishProgress } from "./plans.ts";
import { type Cleanup, type Hook, hooks, removeHook } from "./registrations.ts";
import { endOf, state, toStatus } from "./state.ts";
import { describeStep, labelOf } from "./steps.ts";

export function callCleanup(cleanup: Cleanup, signal: AbortSignal): unknown {
  const { call } = cleanup;
  const selection = state.selections.find(({ info, includes }) => info && includes(cleanup));
  state.called.add(cleanup);
  return call(selection?.info ?? state.info, { signal, error: state.error, reason: state.reason });
}

function callHook({ call }: Hook, status: ExitStatus): unknown {
  return call({ ...status, error: state.error });
}

/** Calls the hooks that are left, newest first, without awaiting any. */
export function callHooksNow(status: ExitStatus): void {
  while (hooks.size > 0) {
    for (const hook of [...hooks].reverse()) {
      try {
        const result = removeHook(hook) && callHook(hook, status);
        if (isThenable(result)) result.then(undefined, exiting.printError);
      } catch (error) {
        exiting.printError(error);
      }
    }
  }
}

/** A step that gives up because its `AbortSignal` has aborted has been reported already. */
function printFailure(error: unknown, signal: AbortSignal | undefined): void {
  const isAbort = signal?.aborted && (error === signal.reason || (error as Error)?.cause === signal.reason);
  if (!isAbort) exiting.printError(error);
}

/** Returns a promise if the step does. That promise never rejects, and resolves when the step's time is up. */
export function perform(step: Cleanup | Hook): Promise<void> | undefined {
  // This loads a module the first time, which must not count against the step's time.
  state.scope ??= createAsyncScope();
  const limitMs = Math.min(step.timeoutMs, Math.max(0, Math.ceil((state.softEnd ?? Number.POSITIVE_INFINITY) - now())));
  const controller = step.kind === "cleanup" ? new AbortController() : undefined;
  const running = { step, controller };
  const beganAt = now();

  const finish = (outcome?: "failed" | "timedOut"): void => {
    if (state.running !== running) return;
    state.running = undefined;
    if (outcome === "timedOut") {
      exiting.printError(`sigwire: ${describeStep(step)} did not finish in its time of ${limitMs} ms`);
      controller?.abort(timeoutError(limitMs));
    }
    if (outcome) state.result[outcome].push(labelOf(step));
    if (step.kind === "cleanup" && outcome) state.hasFailed = true;
    if (step.kind === "cleanup" && outcome !== "timedOut") step.dropReset();
    publishProgress();
  };
  // A step that never yields can outlast its time without any timer firing.
  const succeed = (): void => finish(now() - beganAt > limitMs + 1 ? "timedOut" : undefined);
  const fail = (error: unknown): void => {
    printFailure(error, controller?.signal);
    finish("failed");
  };

  state.running = running;
  publishProgress();
  try {
    const result = state.scope.run(step, () =>
      step.kind === "cleanup"
        ? callCleanup(step, (controller as AbortController).signal)
        : callHook(step, toStatus(endOf(false))),
    );
    if (!isThenable(result)) return void succeed();
    return new Promise<void>((resolve) => {
      const expire = (): void => resolve(finish("timedOut"));
      const cancel = limitMs < INT_MAX ? startTimer(expire, Math.max(0, beganAt + limitMs - now())) : undefined;
      void Promise.resolve(result).then(succeed, fail).finally(cancel).finally(resolve);
    });
  } catch (error) {
    return void fail(error);
  }
}
