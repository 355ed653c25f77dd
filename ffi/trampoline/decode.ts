import { runtime } from "../base/host.ts";

/** A file in builds/: pieces of base64. A number stands for that many times "A". */
export type Build = readonly (string | number)[];

export function decode(build: Build): Uint8Array {
  let text = "";
  for (const part of build) text += typeof part === "number" ? "A".repeat(part) : part;
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array };
  if (fromBase64) return fromBase64(text);
  return runtime === "deno"
    ? Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))
    : Buffer.from(text, "base64");
}
