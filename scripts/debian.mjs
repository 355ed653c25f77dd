// Fetches packages of any Debian release from the system's mirror, and leaves the system's own lists as they are.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

function aptGet(args, cwd) {
  return execFileSync("apt-get", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function mirror() {
  const targets = aptGet(["indextargets", "--no-release-info", "--format", "$(RELEASE) $(REPO_URI)"]);
  const found = /^(?:bookworm|trixie) (\S+)/m.exec(targets)?.[1];
  if (!found) throw new Error("This needs Debian 12 or 13, and apt names no mirror of either.");
  return found;
}

/** Returns a function that runs apt-get in `folder`, for which nothing is installed. Its cache is `folder` too. */
export function privateApt(folder, suite, architecture = "amd64") {
  for (const part of ["lists/partial", "archives/partial"]) mkdirSync(join(folder, part), { recursive: true });
  writeFileSync(join(folder, "sources.list"), `deb [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`);
  writeFileSync(join(folder, "status"), "");
  const options = [
    `APT::Architecture=${architecture}`,
    `APT::Architectures=${architecture}`,
    `Dir::Etc::SourceList=${folder}/sources.list`,
    "Dir::Etc::SourceParts=-",
    `Dir::State::Lists=${folder}/lists`,
    `Dir::State::status=${folder}/status`,
    `Dir::Cache=${folder}`,
    "APT::Sandbox::User=root",
  ].flatMap((option) => ["-o", option]);
  const run = (...args) => aptGet([...options, "-qq", ...args], folder);
  run("update");
  return run;
}
