export interface Axis {
  readonly least: number;
  readonly most: number;
  readonly ticks: readonly number[];
}

const MOST_STEPS = 6;
/** The share of a step by which values may pass the last tick: a dated 10-year curve ends at 10.01. */
const OVERHANG = 0.05;

/** An axis with round ticks that spans the values, or ends at `top`. */
export function axisFor(values: readonly number[], top?: number): Axis {
  let high = top ?? values.reduce((a, b) => Math.max(a, b), values[0] ?? 0);
  let low = values.reduce((a, b) => Math.min(a, b), high);
  // Zero is left out only where it would squeeze the values into the top third.
  if (low > 0 && low < (2 / 3) * high) low = 0;
  if (high - low <= 1e-9 * Math.abs(high)) [low, high] = high < 0 ? [low, 0] : [0, high || 1];

  const power = 10 ** Math.floor(Math.log10((high - low) / MOST_STEPS));
  const step = power * ([1, 2, 5].find((size) => size * power * MOST_STEPS >= high - low) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - OVERHANG)];
  const ticks = Array.from({ length: last - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
  return { least: first * step, most: Math.max(last * step, high), ticks };
}
