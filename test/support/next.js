// Real standalone builds of Next.js.
import { cpSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { root } from "../../scripts/runtimes.mjs";
import { run } from "./consumer.js";
import { tempFolder } from "./temp.js";

export const tools = join(root, "test/tools/node_modules");

const UNRELATED = /^\/(@?pnpm|@?rollup|@vercel|@yarnpkg|postject|@nestjs|rxjs|@?puppeteer|playwright|chromium)/;

/**
 * Builds a project of `files` with the packages of `consumer`, and returns the folder of its standalone server once the
 * project is gone. `atEnd` is passed to `tempFolder`.
 */
export function buildWithNext(consumer, files, bundler, atEnd) {
  const folder = tempFolder(atEnd);
  const filter = (path) => !UNRELATED.test(path.slice(tools.length));
  cpSync(tools, join(folder, "node_modules"), { recursive: true, verbatimSymlinks: true, filter });
  cpSync(join(consumer, "node_modules"), join(folder, "node_modules"), { recursive: true });
  mkdirSync(join(folder, "app"));
  for (const [name, text] of Object.entries({ "package.json": "{}", ...files }))
    writeFileSync(join(folder, name), text);
  run(folder, "env", "NODE_ENV=production", "NEXT_TELEMETRY_DISABLED=1", "node_modules/.bin/next", "build", bundler);
  const image = join(tempFolder(atEnd), "image");
  renameSync(join(folder, ".next/standalone"), image);
  rmSync(folder, { recursive: true });
  return image;
}

/** The variables with which that server listens on a free port of the loopback interface. */
export async function environmentForNext() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", HOSTNAME: "127.0.0.1", PORT: port };
}
