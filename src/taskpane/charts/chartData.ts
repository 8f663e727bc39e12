import type { ChartData } from '../../sheets/models/preview';
import { figure } from '../figures';

/** The chart in words, for those who cannot see it. */
export function describeChart({
  title,
  across,
  x,
  xFormat = 'years',
  format,
  series,
  labels,
}: ChartData): string {
  const spans = series.map(({ label, values }) => {
    const points = values.flatMap((value, i) => (value === null ? [] : [{ value, at: x[i] }]));
    if (points.length === 0) return `${label}: no values.`;
    if (labels)
      return `${points.map(({ value, at }) => `${labels[at]}: ${figure(value, format)}`).join('; ')}.`;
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

const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3], [14, 4], [2, 6], [7, 2, 2, 2, 2, 2]];

/** Each line has dashes of its own too, since colour alone fails some eyes and forced colours. */
export const dashOf = (index: number): number[] => DASHES[index % DASHES.length];
