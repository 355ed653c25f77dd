import { runtime } from "../../base/host.ts";

function flush(output: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => {
    output.once("error", resolve);
    // Bun keeps its queue out of sight, and only waits for it at the end of the stream.
    if (runtime === "bun") output.end(() => resolve(undefined));
    else if (output.writableLength > 0) output.write("", resolve);
    else resolve(undefined);
  });
}

/** Waits for the writes to a pipe that the runtime has queued. Nothing may be written afterwards. */
export async function finishOutput(): Promise<void> {
  await Promise.allSettled([flush(process.stdout), flush(process.stderr)]);
}
