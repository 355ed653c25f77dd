// The worker of the tests.
import { parentPort, workerData } from "node:worker_threads";
import { on, pause, raiseSignal } from "sigwire";
import { sleep } from "sigwire/blocking";

const { task, word } = workerData;

if (task === "flood") {
  for (const name of ["SIGILL", "SIGFPE"]) for (let count = 0; count < 5000; count++) raiseSignal(name);
  Atomics.store(word, 0, 1);
} else if (task === "sleep") {
  parentPort.postMessage("ready");
  sleep(1e6);
} else {
  try {
    on("SIGINT", () => {});
  } catch (error) {
    parentPort.postMessage(error.name);
  }
  parentPort.postMessage("ready");
  while (Atomics.load(word, 0) === 0);
  parentPort.postMessage(`saw ${word[0]}`);
  parentPort.postMessage("pausing");
  pause();
  parentPort.postMessage("woke");
}
