import { geometricMean } from '../statistics';

/** Two or three digits: more would be noise. */
export function figure(value: number): string {
  if (value >= 9.95) return Math.round(value).toLocaleString('en');
  return value.toFixed(value >= 0.995 ? 1 : 2);
}

/** The geometric mean of `ratios` with their range, as in `2.1 (0.90 to 4.0)`. */
export function meanWithRange(ratios: readonly number[], show = figure): string {
  const mean = show(geometricMean(ratios));
  if (ratios.length === 1) return mean;
  return `${mean} (${show(Math.min(...ratios))} to ${show(Math.max(...ratios))})`;
}
