// Gives up on a device that never answers: open-with-timeout <path>. A FIFO with no writer will do.
import { constants } from "node:fs";
import process from "node:process";
import { alarm, SIGALRM, SignalError, signal } from "sigwire";
import { close, open } from "sigwire/blocking";

const path = process.argv[2] ?? "/dev/ttyS0";

signal(SIGALRM, (_, info) => {
  throw new SignalError(info);
});

try {
  alarm(1);
  const fd = open(path, constants.O_RDONLY);
  alarm(0);
  console.log(`opened ${path}`);
  close(fd);
} catch (error) {
  if (!(error instanceof SignalError)) throw error;
  console.log(`${path} did not answer within a second`);
  process.exitCode = 1;
}
