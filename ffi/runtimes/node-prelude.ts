// Node before 20.16 has no process.getBuiltinModule. The package's entry points for Node import this file first, and it
// leaves a `require` for `builtin()` in ffi/base/host.ts to use instead.
import Module from "node:module";

if (!process.getBuiltinModule) {
  // webpack would rewrite a plain call of createRequire, and would warn of a bare `require`.
  const require = Reflect.get(Module, "createRequire")(process.execPath);
  Reflect.set(globalThis, Symbol.for("sigwire.require"), require);
}
