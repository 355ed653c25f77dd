// Node before 20.16 has no process.getBuiltinModule. The package's entry points for Node import this file first, and it
// leaves a `require` for `builtin()` in ffi/base/host.ts to use instead. File tracers read this file too.
import Module from "node:module";
import { join } from "node:path";

/**
 * Nothing calls this. File tracers cannot follow the paths from which koffi is loaded, but they ship a folder that is
 * named in this way. An import of koffi would not do, since bundlers would follow it and leave the addon behind.
 */
function foldersToTrace(): string[] {
  return [join(process.cwd(), "node_modules/koffi"), join(process.cwd(), "node_modules/@koromix")];
}

if (!process.getBuiltinModule) {
  // webpack would rewrite a plain call of createRequire, and would warn of a bare `require`.
  const require = Reflect.get(Module, "createRequire")(process.execPath);
  Reflect.set(globalThis, Symbol.for("sigwire.require"), Object.assign(require, { foldersToTrace }));
}
