import { createRequire } from "node:module";
if (!process.getBuiltinModule) globalThis[Symbol.for("sigwire.require")] = createRequire(process.execPath);
