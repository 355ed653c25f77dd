import { arch, isSupported, os } from "../../base/host.ts";
import { usesMusl } from "../../runtimes/musl.ts";
import { type Abi, common } from "./common.ts";
import { darwin } from "./darwin.ts";
import { linux, realtime, syscalls } from "./linux.ts";

export const isLinux: boolean = isSupported && os === "linux";

function select(): Abi {
  if (isSupported) return os === "darwin" ? darwin : linux;
  // On an unsupported system, these signals are enough for a portable program to name the ones that it falls back on.
  return { ...linux, signals: { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } };
}

export const abi: Abi = select();

export const C: typeof common & Abi["constants"] = { ...common, ...abi.constants };

export const SYS: Readonly<Record<keyof typeof syscalls.x64, number>> = syscalls[arch === "x64" ? "x64" : "arm64"];

export const firstRealtime: number | undefined = isLinux ? realtime[usesMusl() ? "musl" : "glibc"] : undefined;
export const lastRealtime: number | undefined = isLinux ? realtime.last : undefined;
