export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** The median and the quartiles of a ratio that was taken once in each round. */
export interface Ratio {
  value: number;
  low: number;
  high: number;
  rounds: number;
}

/**
 * Compares each round with the peer's turn in the same round, so that a change in the machine's speed cancels out.
 * `share` picks the quantile that stands for a round.
 */
export function ratio(rounds: readonly number[][], peerRounds: readonly number[][], share: number): Ratio {
  const each = rounds.map((round, index) => quantile(round, share) / quantile(peerRounds[index] ?? [], share));
  return { value: median(each), low: quantile(each, 0.25), high: quantile(each, 0.75), rounds: each.length };
}
