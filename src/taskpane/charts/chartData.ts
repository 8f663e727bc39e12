import type { Format } from '../../functions/runner/result';
import { figure } from '../figures';

export interface Series {
  readonly label: string;
  /** One per x, with null for a gap. */
  readonly values: readonly (number | null)[];
  /** A line by default. A step's value applies up to its x. */
  readonly shape?: 'steps' | 'points' | 'bars';
}

export interface ChartData {
  readonly title: string;
  /** What x is, such as "Years". */
  readonly across: string;
  /** Ascending. */
  readonly x: readonly number[];
  readonly xFormat?: Format;
  readonly format: Format;
  readonly series: readonly Series[];
  /** Lets the vertical axis leave out 0, for values such as survival that stay far from it. */
  readonly floats?: boolean;
}

/** The chart in words, for those who cannot see it. */
export function describeChart({ title, across, x, xFormat = 'years', format, series }: ChartData): string {
  const spans = series.map(({ label, values }) => {
    const points = values.flatMap((value, i) => (value === null ? [] : [{ value, at: x[i] }]));
    if (points.length === 0) return `${label}: no values.`;
    const words = ({ value, at }: (typeof points)[number]): string =>
      `${figure(value, format)} at ${figure(at, xFormat)}`;
    const [first, last] = [points[0], points[points.length - 1]];
    const peak = points.reduce((highest, point) => (point.value > highest.value ? point : highest));
    const between = peak.value > Math.max(first.value, last.value) ? `, peaking at ${words(peak)}` : '';
    return `${label}: from ${words(first)} to ${words(last)}${between}.`;
  });
  return `${title}, by ${across.toLowerCase()}. ${spans.join(' ')}`;
}

export const PLOT_HEIGHT = 124;

/** The number of --series-N colours in the styles. */
export const COLOUR_COUNT = 7;

const DASHES = [[], [6, 3], [2, 2]];

/** Lines differ in their dashes too, since colour alone fails some eyes and forced colours. */
export const dashOf = (index: number): number[] => DASHES[index % DASHES.length];

/** Rates that each apply up to their term, the first from time 0. */
export const steppedChart = (
  title: string,
  terms: readonly number[],
  rates: readonly number[],
): ChartData => ({
  title,
  across: 'Term in years',
  x: [0, ...terms],
  format: 'rate',
  series: [{ label: title, values: [rates[0], ...rates], shape: 'steps' }],
});
