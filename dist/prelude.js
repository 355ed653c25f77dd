import Module from "node:module";
import { join } from "node:path";

// ffi/runtimes/node-prelude.ts
/**
* Nothing calls this. File tracers cannot follow the paths from which koffi is loaded, but they ship a folder that is
* named in this way. An import of koffi would not do, since bundlers would follow it and leave the addon behind.
*/
function foldersToTrace() {
	return [join(process.cwd(), "node_modules/koffi"), join(process.cwd(), "node_modules/@koromix")];
}
if (!process.getBuiltinModule) {
	const require = Reflect.get(Module, "createRequire")(process.execPath);
	Reflect.set(globalThis, Symbol.for("sigwire.require"), Object.assign(require, { foldersToTrace }));
}

export {  };