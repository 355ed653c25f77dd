import type { NativeFunction, NativeType, Signature } from "../runtimes/linking.ts";

/**
 * Native functions by name, each declared as in "i32 buffer -> u64". A "..." stands before a variadic last argument,
 * and a first word such as "syscall:" names the symbol if the key does not. Text is quicker to load than objects.
 */
export type Table = Readonly<Record<string, `${string}-> ${NativeType}`>>;

interface Values {
  i32: number;
  u32: number;
  u64: bigint;
  buffer: ArrayBufferView | null;
  void: undefined;
}

type Arguments<Words> = Words extends `${infer Word} ${infer Rest}`
  ? Word extends "..." | `${string}:`
    ? Arguments<Rest>
    : [Word extends NativeType ? Values[Word] : never, ...Arguments<Rest>]
  : [];

export type Linked<Declarations extends Table> = {
  readonly [Name in keyof Declarations]: Declarations[Name] extends `${infer Words}-> ${infer Result extends NativeType}`
    ? (...args: Arguments<Words>) => Values[Result]
    : never;
};

/**
 * Turns a table into functions. Each is bound on first use, which keeps start-up short and lets a table name
 * functions that only some platforms have.
 */
export function bindLazily<Declarations extends Table>(
  table: Declarations,
  bind: (symbol: string, signature: Signature, isVariadic: boolean) => NativeFunction,
): Linked<Declarations> {
  const get = (_: object, name: string, linked: object): NativeFunction => {
    const declaration = table[name] as string;
    const args = declaration.replace("... ", "").split(" ");
    const returns = args.splice(-2)[1];
    const symbol = declaration.includes(":") ? (args.shift() as string).slice(0, -1) : name;
    const value = bind(symbol, { args, returns } as Signature, declaration.includes("..."));
    Object.defineProperty(linked, name, { value });
    return value;
  };
  return Object.create(new Proxy({}, { get }));
}
