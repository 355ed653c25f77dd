// What a Windows scenario gets as its argument, inside its own process.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { setTimeout as delay } from "node:timers/promises";
import * as s from "sigwire";
import * as b from "sigwire/blocking";

const require = createRequire(import.meta.url);
const runtime = globalThis.Bun ? "bun" : globalThis.Deno ? "deno" : "node";

function say(...words) {
  fs.writeSync(1, `${words.join(" ")}\n`);
}

/** Waits for a line from the parent without running handlers or the event loop. */
function hearLine() {
  const byte = new Uint8Array(1);
  let line = "";
  while (fs.readSync(0, byte) === 1 && byte[0] !== 10) line += String.fromCharCode(byte[0]);
  return line;
}

async function until(condition) {
  while (!condition()) await delay(2);
}

/** `expected` is an error's name, and for OSError its code too. Returns the error. */
function fails(call, expected) {
  try {
    call();
  } catch (error) {
    assert.equal(`${error.name} ${error instanceof s.OSError ? error.code : ""}`.trim(), expected, `${call}: ${error}`);
    return error;
  }
  assert.fail(`${call} did not throw`);
}

const forever = () => new Promise(() => setInterval(() => {}, 1e6));

export async function run(body, data) {
  await body({ s, b, assert, fs, process, require, runtime, say, hearLine, delay, until, fails, forever, data });
  say("finished");
}
