// A set of signals is a bigint in which signal n is bit n - 1, as in the kernel.

export function bit(signum: number): bigint {
  return 1n << BigInt(signum - 1);
}

export function has(signals: bigint, signum: number): boolean {
  return (signals & bit(signum)) !== 0n;
}

export function setOf(signums: Iterable<number | undefined>): bigint {
  let signals = 0n;
  for (const signum of signums) if (signum !== undefined) signals |= bit(signum);
  return signals;
}

export function members(signals: bigint): number[] {
  const signums: number[] = [];
  for (let half = 0; half < 64; half += 32) {
    for (let rest = Number(BigInt.asIntN(32, signals >> BigInt(half))); rest !== 0; rest &= rest - 1) {
      signums.push(half + 32 - Math.clz32(rest & -rest));
    }
  }
  return signums;
}
