import { ending, shared } from "../../ffi/index.ts";
import { callable, optionsObject } from "../core/arguments.ts";
import { undelivered } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { SignalInfo } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

/** What {@link onSuspend} calls. Either may return a promise, which is awaited. */
export interface SuspendHooks {
  /** Runs before the process stops. */
  suspend?: (() => unknown) | undefined;
  /** Runs after it is continued. */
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
 * Whether `fg` or `bg` has come since the last Ctrl-Z. A parent such as npm stops at once, so the shell can
 * continue the job while a hook still runs. A stop after that would last for good.
 */
function isContinued(): boolean {
  const last = undelivered(toPortableSet(JOB_CONTROL)).at(-1);
  return last ? last.name === "SIGCONT" : suspension.continued;
}

async function suspendOnce(): Promise<void> {
  const hooks = [...suspension.hooks];
  await runAll(hooks.map(({ suspend }) => suspend).reverse());
  // A Ctrl-Z up to here is part of this stop; one during `resume` asks for another.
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
 * Handles Ctrl-Z: runs `suspend`, stops the process, and runs `resume` after `fg` or `bg`. With several
 * subscriptions the process stops once; the newest suspends first and resumes last. In raw mode the
 * terminal sends the byte 0x1a instead of a signal: call `kill(0, "SIGTSTP")` when you read it.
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
