// @ts-self-types="../blocking.ts"
import { pause } from "./mod.js";
export const { close, mkfifo, open, pipe, read, select, sleep, write } = pause[Symbol.for("sigwire.blocking")];
