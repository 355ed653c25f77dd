export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** A ratio over the whole run, and the middle half of the same ratio taken round by round. */
export interface Ratio {
  value: number;
  low: number;
  high: number;
}

export function ratio(rounds: readonly number[][], peerRounds: readonly number[][], share: number): Ratio {
  const each = rounds.map((round, index) => quantile(round, share) / quantile(peerRounds[index] ?? [], share));
  return {
    value: quantile(rounds.flat(), share) / quantile(peerRounds.flat(), share),
    low: quantile(each, 0.25),
    high: quantile(each, 0.75),
  };
}
