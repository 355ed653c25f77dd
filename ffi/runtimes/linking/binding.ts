// Turns a table that declares native functions into functions that TypeScript can call.

/** The types that cross the FFI boundary. A `u64` also serves as an address, and a `buffer` is JavaScript's memory. */
export type NativeType = "i32" | "u32" | "u64" | "buffer" | "void";

export interface Signature {
  readonly args: readonly NativeType[];
  readonly returns: NativeType;
}

export interface Declaration extends Signature {
  /** The name of the native symbol, if it is not the key in the table. */
  readonly symbol?: string;
  /** Whether the last argument is one of C's variadic arguments. */
  readonly isVariadic?: boolean;
}

export type Table = Readonly<Record<string, Declaration>>;

export type NativeFunction = (...args: never[]) => unknown;

interface Values {
  i32: number;
  u32: number;
  u64: bigint;
  buffer: ArrayBufferView | null;
  void: undefined;
}

type Arguments<Types extends readonly NativeType[]> = { [Index in keyof Types]: Values[Types[Index]] };

/** The functions that a table declares. */
export type Linked<Declarations extends Table> = {
  readonly [Name in keyof Declarations]: (
    ...args: Arguments<Declarations[Name]["args"]>
  ) => Values[Declarations[Name]["returns"]];
};

/** Each function is bound at its first use, so a table may declare functions that only some systems have. */
export function bindLazily<Declarations extends Table>(
  table: Declarations,
  bind: (symbol: string, declaration: Declaration) => NativeFunction,
): Linked<Declarations> {
  const linked = {};
  for (const [name, declaration] of Object.entries(table)) {
    const get = (): NativeFunction => {
      const value = bind(declaration.symbol ?? name, declaration);
      Object.defineProperty(linked, name, { value });
      return value;
    };
    Object.defineProperty(linked, name, { get, configurable: true });
  }
  return linked as Linked<Declarations>;
}
