// What `npm start` runs on Windows, where no process can send another a signal: it sends Ctrl-C to its own console.
import process from "node:process";
import { CTRL_C_EVENT, kill, waitFor } from "sigwire";

const arrival = waitFor("SIGINT");
console.log(`pid ${process.pid} sends Ctrl-C to its console`);
kill(0, CTRL_C_EVENT);
const { name, cause } = await arrival;
console.log(`got ${name} (${cause})`);
