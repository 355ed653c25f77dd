import type { NativeFunction, NativeType, Signature } from "../runtimes/linking.ts";

interface Values {
  i32: number;
  u32: number;
  u64: bigint;
  buffer: ArrayBufferView | null;
  void: undefined;
}

type Arguments<Types extends readonly NativeType[]> = { -readonly [I in keyof Types]: Values[Types[I]] };

export type Linked<Table extends Readonly<Record<string, Signature>>> = {
  readonly [Name in keyof Table]: (...args: Arguments<Table[Name]["args"]>) => Values[Table[Name]["returns"]];
};

/**
 * Turns a table of signatures into functions. Each is bound on first use, which keeps start-up short and lets a table
 * name functions that only some platforms have.
 */
export function bindLazily<Table extends Readonly<Record<string, Signature>>>(
  table: Table,
  bind: (name: string, entry: Table[keyof Table]) => NativeFunction,
): Linked<Table> {
  const binder: ProxyHandler<object> = {
    get(_, name: string, linked: object): NativeFunction {
      const value = bind(name, table[name as keyof Table]);
      Object.defineProperty(linked, name, { value });
      return value;
    },
  };
  return Object.create(new Proxy({}, binder));
}
