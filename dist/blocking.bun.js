// @ts-self-types="../blocking.ts"
import { on } from "./mod.bun.js";
export const { close, mkfifo, open, pipe, read, select, sleep, write } = on[Symbol.for("sigwire.blocking")];
