import Module from "node:module";
if (!process.getBuiltinModule)
  globalThis[Symbol.for("sigwire.require")] = Reflect.get(Module, "createRequire")(process.execPath);
