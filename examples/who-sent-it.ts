// Waits for one signal and says who sent it. Try: kill -USR2 <pid>
import process from "node:process";
import { SIGUSR2, waitFor } from "sigwire";

const arrival = waitFor(SIGUSR2);
console.log(`pid ${process.pid} is waiting for SIGUSR2`);
const { name, pid, uid, cause } = await arrival;
console.log(`got ${name} from pid ${pid} (uid ${uid}, ${cause})`);
