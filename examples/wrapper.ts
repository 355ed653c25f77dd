// Runs a command, which gets each signal exactly once, and ends as it ended: wrapper <command...>
import process from "node:process";
import { exitAs, supervise } from "sigwire";

const [command = "true", ...args] = process.argv.slice(2);

exitAs(await supervise(command, args));
