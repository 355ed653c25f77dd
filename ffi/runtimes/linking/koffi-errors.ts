// Finds out why koffi did not load. Node reports a package that it cannot reach in the same way as one that is not
// installed, and koffi's loader hides why its addon failed.

import { OSError, UnsupportedError } from "../../base/errors.ts";
import { arch, builtin, os, runtime } from "../../base/host.ts";
import { isOutOfDescriptors } from "./descriptors.ts";

type SystemError = NodeJS.ErrnoException;

function errorOf(call: () => unknown): SystemError | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    return error as SystemError;
  }
}

/**
 * Throws an `OSError` if no file descriptor is left. The kernel checks that before it looks at `path`, which only has
 * to be one that Node's permission model allows.
 */
export function requireDescriptor(path: string): void {
  const { closeSync, openSync } = builtin("fs");
  const error = errorOf(() => closeSync(openSync(path, "r")));
  if (!isOutOfDescriptors(error)) return;
  const { code, errno } = error as { code: string; errno: number };
  throw new OSError(`${code}: Too many open files, open koffi`, { code, errno: -errno, syscall: "open" });
}

function areAddonsDisabled(): boolean {
  return errorOf(() => process.dlopen({ exports: {} }, `${process.execPath}/none`))?.code === "ERR_DLOPEN_DISABLED";
}

function errorOfReaching(path: string): SystemError | undefined {
  return errorOf(() => builtin("fs").statSync(path.startsWith("file:") ? new URL(path) : path));
}

/** Whether one of the folders that `require` searches has the package, or is there but may not be entered. */
function mayBeInstalled(name: string, start: string): boolean {
  const folders = builtin("module").createRequire(start).resolve.paths(name) ?? [];
  return folders.some((folder) => !errorOfReaching(folder) && errorOfReaching(`${folder}/${name}`)?.code !== "ENOENT");
}

/** Whether koffi is there without `name`, the optional dependency of koffi's that holds its addon for this platform. */
function lacksAddonPackage(name: string, starts: string[]): boolean {
  for (const start of starts) {
    try {
      return !mayBeInstalled(name, builtin("module").createRequire(start).resolve("koffi"));
    } catch {
      // koffi may be found from the next starting point.
    }
  }
  return false;
}

/** Whether the user's own flags explain why native code did not load on Node. */
export function isRefusedByFlags(): boolean {
  return runtime === "node" && ("permission" in process || areAddonsDisabled());
}

/** Returns the system's error if the program's own files, from which koffi is searched for, are out of reach. */
function errorOfStarts(starts: string[]): SystemError | undefined {
  const errors = starts.map((start) => errorOfReaching(start.replace(/\/$/, "")));
  return errors.find((error) => error?.code === "EACCES") ?? (errors.every(Boolean) ? errors[0] : undefined);
}

function reason(starts: string[], failures: unknown[]): string {
  const isRestricted = "permission" in process;
  if (areAddonsDisabled()) {
    return isRestricted
      ? "Node's permission model refuses it, since it is a native addon. Run Node with --allow-addons."
      : "Node refuses it, since it is a native addon. Run Node without --no-addons.";
  }
  const errors = failures.map((error) => String((error as Error | undefined)?.message).split("\n")[0]).join("; ");
  if (isRestricted) {
    return `Node's permission model must let it be read: name node_modules in --allow-fs-read. It failed with: ${errors}`;
  }
  const lost = errorOfStarts(starts);
  if (lost) {
    return `The program's files are out of reach (${lost.message}). Call sigwire once before a chroot or a change of user.`;
  }
  if (!starts.some((start) => mayBeInstalled("koffi", start))) {
    return (
      "Run `npm install koffi`. A bundle needs it in a node_modules folder beside it, and a Next.js build needs " +
      "node_modules/koffi and node_modules/@koromix in outputFileTracingIncludes."
    );
  }
  return `It failed with: ${errors}`;
}

/** `starts` are the paths from which koffi was searched for, and `failures` the errors of each way to load it. */
export function explainFailure(starts: string[], failures: unknown[]): UnsupportedError {
  const cause = failures.at(-1);
  const addonPackage = `@koromix/koffi-${os}-${arch}`;
  if (!isRefusedByFlags() && lacksAddonPackage(addonPackage, starts)) {
    return new UnsupportedError(
      `On Node, sigwire needs the package ${addonPackage}, which is not installed. It is an optional dependency of ` +
        "koffi, so install without --omit=optional, and on the platform that runs the program.",
      { cause },
    );
  }
  return new UnsupportedError(
    `On Node, sigwire needs the koffi package, which did not load. ${reason(starts, failures)}`,
    { cause },
  );
}
