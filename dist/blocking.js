// @ts-self-types="../blocking.ts"
import { close, mkfifo, open, pipe, read, select, sleep, write } from "./sigwire.js";

export { close, mkfifo, open, pipe, read, select, sleep, write };