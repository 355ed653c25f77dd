// Joins arguments into the single line that a Windows process receives and splits for itself.

import { osError } from "./errors.ts";

/** The most characters that cmd.exe accepts in a line. */
const CMD_LIMIT = 8191;

/** Puts `word` in quotes, and writes each quote in it as `innerQuote`. Backslashes are only special before a quote. */
function quote(word: string, innerQuote: string): string {
  return `"${word.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', innerQuote)}"`;
}

/** Returns the line that the C runtime splits into `words`. */
export function programLine(words: readonly string[]): string {
  return words.map((word) => (/^[^\s"]+$/.test(word) ? word : quote(word, '\\"'))).join(" ");
}

/**
 * Inside quotes, cmd.exe only gives a meaning to `"` and `%`. It knows no escape for a quote, but a doubled one leaves
 * the rest of the word inside quotes, and the C runtime reads it as one. Each `%` is followed by an empty substring of
 * the built-in variable `cd`, so that it cannot begin the name of a variable.
 */
function batchWord(word: string): string {
  // A batch file sees the quotes in `%1`, so a word that is plainly harmless gets none.
  if (/^[\w+./:@\\-]*[\w+./:@-]$/.test(word)) return word;
  return quote(word, '""').replaceAll("%", "%%cd:~,%");
}

/** Returns the line that makes cmd.exe run a batch file, and take no part of `args` for a command or a variable. */
export function batchLine(file: string, args: readonly string[]): string {
  if (/[%^]/.test(file)) throw osError("EINVAL", "spawn", file, "The path of a batch file cannot contain % or ^");
  if (args.some((arg) => /[\r\n]/.test(arg))) {
    throw osError("EINVAL", "spawn", file, "An argument of a batch file cannot contain a line break");
  }
  // The switches skip the AutoRun commands, allow substrings, keep `!` as text, and remove only the outer quotes.
  const line = `cmd.exe /d /e:on /v:off /s /c "${[`"${file}"`, ...args.map(batchWord)].join(" ")}"`;
  if (line.length <= CMD_LIMIT) return line;
  throw osError("E2BIG", "spawn", file, `The command line of a batch file cannot exceed ${CMD_LIMIT} characters`);
}
