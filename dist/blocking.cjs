"use strict";

if (!process.getBuiltinModule) require("./prelude.cjs");
Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
const require_sigwire = require("./sigwire.cjs");

exports.close = require_sigwire.close;
exports.mkfifo = require_sigwire.mkfifo;
exports.open = require_sigwire.open;
exports.pipe = require_sigwire.pipe;
exports.read = require_sigwire.read;
exports.select = require_sigwire.select;
exports.sleep = require_sigwire.sleep;
exports.write = require_sigwire.write;