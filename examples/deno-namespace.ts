// Written against the Deno namespace, and runs on Node and Bun through @deno/shim-deno. Deno's own
// listener and sigwire's share the signal; sigwire's also knows the sender.
import { Deno } from "@deno/shim-deno";
import { waitFor } from "sigwire";

const listened = new Promise<void>((resolve) => Deno.addSignalListener("SIGUSR2", () => resolve()));
const arrival = waitFor("SIGUSR2");
console.log(`pid ${Deno.pid} is waiting for SIGUSR2`);

const [{ pid }] = await Promise.all([arrival, listened]);
console.log(`both heard it, from pid ${pid}`);
Deno.exit(0);
