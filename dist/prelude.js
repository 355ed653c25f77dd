import Module from "node:module";
import { join } from "node:path";

// ffi/runtimes/node-prelude.ts
if (!process.getBuiltinModule) {
	const require = Reflect.get(Module, "createRequire")(process.execPath);
	Reflect.set(globalThis, Symbol.for("sigwire.require"), require);
	Reflect.set(require, "foldersToTrace", () => [join(process.cwd(), "node_modules/koffi"), join(process.cwd(), "node_modules/@koromix")]);
}

export {  };