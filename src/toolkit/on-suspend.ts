import { ending, offer, shared } from "../../ffi/index.ts";
import { callable, optionsObject } from "../core/arguments.ts";
import { undelivered } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { SignalInfo } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ onSuspend });

/** The functions that {@link onSuspend} calls. Either may return a promise, which is awaited. */
export interface SuspendHooks {
  /** Runs before the process stops. */
  suspend?: (() => unknown) | undefined;
  /** Runs after the process is continued. */
  resume?: (() => unknown) | undefined;
}

const JOB_CONTROL = ["SIGTSTP", "SIGCONT"];

const suspension = shared("suspension", {
  hooks: new Set<SuspendHooks>(),
  busy: false,
  again: false,
  continued: false,
});

async function runAll(hooks: (SuspendHooks["suspend"] | undefined)[]): Promise<void> {
  for (const hook of hooks) {
    try {
      await hook?.();
    } catch (error) {
      console.error(error);
    }
  }
}

/**
 * Returns whether `fg` or `bg` has sent SIGCONT since the last Ctrl-Z. A parent such as npm stops at once, so the shell
 * can continue the job while a hook is still running. If the process stopped after that, it would stay stopped.
 */
function isContinued(): boolean {
  const last = undelivered(toPortableSet(JOB_CONTROL)).at(-1);
  return last ? last.name === "SIGCONT" : suspension.continued;
}

async function suspendOnce(): Promise<void> {
  const hooks = [...suspension.hooks];
  await runAll(hooks.map(({ suspend }) => suspend).reverse());
  // A Ctrl-Z that has arrived by now is covered by this stop. One that arrives during `resume` causes another stop.
  suspension.again = false;
  ending.stopUntilContinued(isContinued);
  await runAll(hooks.map(({ resume }) => resume));
}

async function onJobControl({ name }: SignalInfo): Promise<void> {
  suspension.continued = name === "SIGCONT";
  suspension.again = !suspension.continued;
  if (suspension.busy) return;
  suspension.busy = true;
  const release = keepAlive();
  while (suspension.again) await suspendOnce();
  suspension.busy = false;
  release();
}

/**
 * Handles Ctrl-Z by awaiting `suspend`, stopping the process, and calling `resume` after `fg` or `bg`. With several
 * subscriptions, the process stops only once, and the newest subscription suspends first and resumes last.
 *
 * In raw mode, the terminal sends the byte 0x1a instead of a signal. Call `kill(0, "SIGTSTP")` when you read that byte.
 *
 * @example
 * ```ts
 * import { onSuspend } from "sigwire";
 * onSuspend({
 *   suspend: () => process.stdin.setRawMode(false),
 *   resume: () => process.stdin.setRawMode(true),
 * });
 * ```
 */
export function onSuspend(hooks: SuspendHooks): Subscription {
  if (otherVersion.onSuspend) return otherVersion.onSuspend(hooks);
  const { suspend, resume } = optionsObject(hooks);
  if (suspend !== undefined) callable(suspend, "suspend");
  if (resume !== undefined) callable(resume, "resume");
  const own = { suspend: suspend?.bind(hooks), resume: resume?.bind(hooks) };
  const unsubscribe = subscribe(toPortableSet(JOB_CONTROL), "onSuspend()", (_, info) => void onJobControl(info));
  suspension.hooks.add(own);
  return subscription(() => {
    suspension.hooks.delete(own);
    unsubscribe();
  });
}
