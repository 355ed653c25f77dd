import Module from "node:module";

// ffi/runtimes/node-prelude.ts
if (!process.getBuiltinModule) {
	const require = Reflect.get(Module, "createRequire")(process.execPath);
	Reflect.set(globalThis, Symbol.for("sigwire.require"), require);
}

export {  };