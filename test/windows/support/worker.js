// The worker of the toolkit's test.
import { parentPort, workerData } from "node:worker_threads";
import { on, pause } from "sigwire";

try {
  on("SIGINT", () => {});
} catch (error) {
  parentPort.postMessage(error.name);
}
parentPort.postMessage("ready");
while (Atomics.load(workerData, 0) === 0);
parentPort.postMessage(`saw ${workerData[0]}`);
parentPort.postMessage("pausing");
pause();
parentPort.postMessage("woke");
