export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const percentile = (samples: readonly number[], share: number): number =>
  samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? NaN;

export const median = (samples: readonly number[]): number => percentile(samples, 0.5);

export const sampled = (count: number, work: () => unknown): number[] =>
  Array.from({ length: count }, () => millisecondsOf(work));

/** `count` of the items at even steps. */
export const spread = <Item>(items: readonly Item[], count: number): Item[] =>
  Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]).filter(
    (it) => it !== undefined,
  );

export const summaryOf = (times: readonly number[]): string =>
  `${median(times).toFixed(0)} ms, ${percentile(times, 0.95).toFixed(0)} ms at the 95th percentile`;

export function report(work: string, result: string): void {
  console.log(`${work.padEnd(44)} ${result}`);
}
