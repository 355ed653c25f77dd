import { parentPort, workerData } from "node:worker_threads";
import { kit } from "./kit.js";

const body = new Function(`return ${workerData.body}`)();
await body({ ...kit, data: workerData.data, post: (message) => parentPort.postMessage(message) });
