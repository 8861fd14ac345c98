export function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** Requires positive values. One slow instance moves this far less than it moves the mean. */
export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** The k of the best fit y = c·x^k, by least squares on the logarithms. Null without two positive points. */
export function fitExponent(points: readonly (readonly [number, number])[]): number | null {
  const logs = points.filter(([, y]) => y > 0).map(([x, y]) => [Math.log(x), Math.log(y)]);
  if (logs.length < 2) return null;
  const centre = mean(logs.map(([x]) => x));
  return mean(logs.map(([x, y]) => (x - centre) * y)) / mean(logs.map(([x]) => (x - centre) ** 2));
}

export function round(value: number, decimals = 2): number {
  return Number(value.toFixed(decimals)) + 0;
}
