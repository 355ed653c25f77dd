import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder outside the checkout. `whenDone` says when it is removed. */
export function tempFolder(whenDone = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sigwire-test-")));
  whenDone(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
