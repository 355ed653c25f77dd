import { arch, isSupported, os } from "../../base/host.ts";
import { type Abi, common } from "./common.ts";
import { darwin } from "./darwin.ts";
import { linux, syscalls } from "./linux.ts";

export const isLinux: boolean = isSupported && os === "linux";

export const abi: Abi = os === "darwin" ? darwin : linux;

export const C: typeof common & Abi["constants"] = { ...common, ...abi.constants };

export const SYS: Readonly<Record<keyof typeof syscalls.x64, number>> = syscalls[arch === "x64" ? "x64" : "arm64"];
