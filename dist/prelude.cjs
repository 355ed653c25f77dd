// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) {
			if (!__hasOwnProp.call(to, key) && key !== except) {
				desc = __getOwnPropDesc(from, key);
				__defProp(to, key, {
					get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
					enumerable: !desc || desc.enumerable
				});
			}
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));

let node_module = require("node:module");
let node_path = require("node:path");
node_module = __toESM(node_module, 1);

// ffi/runtimes/node-prelude.ts
/**
* Nothing calls this. File tracers cannot follow the paths from which koffi is loaded, but they ship a folder that is
* named in this way. An import of koffi would not do, since bundlers would follow it and leave the addon behind.
*/
function foldersToTrace() {
	return [(0, node_path.join)(process.cwd(), "node_modules/koffi"), (0, node_path.join)(process.cwd(), "node_modules/@koromix")];
}
if (!process.getBuiltinModule) {
	const require$1 = Reflect.get(node_module.default, "createRequire")(process.execPath);
	Reflect.set(globalThis, Symbol.for("sigwire.require"), Object.assign(require$1, { foldersToTrace }));
}
