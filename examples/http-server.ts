// Serves the text of a file: http-server <file>. SIGHUP reloads it; SIGTERM lets requests finish first.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { on, onShutdown, SIGHUP, SIGINT, SIGTERM } from "sigwire";

const file = process.argv[2] ?? "README.md";
let text = readFileSync(file, "utf8");

let active = 0;
const server = createServer((request, response) => {
  active++;
  response.on("close", () => active--);
  if (!server.listening) response.setHeader("Connection", "close");
  console.log(`${request.method} ${request.url}`);
  request.resume().on("end", () => response.end(text));
});

on(SIGHUP, () => {
  text = readFileSync(file, "utf8");
  console.log("reloaded");
});

onShutdown(
  async () => {
    console.log("draining");
    // The callback of close() would also wait for clients that keep an idle connection open.
    server.close();
    while (active > 0) await setTimeout(20);
    server.closeAllConnections();
    console.log("drained");
  },
  { signals: [SIGINT, SIGTERM] },
);

server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
