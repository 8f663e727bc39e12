import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { tick } from '../figures';
import type { ChartData, Series } from '../../sheets/models/preview';
import { COLOUR_COUNT, dashOf, PLOT_HEIGHT } from './chartData';

const FONT = "11px 'Segoe UI', -apple-system, BlinkMacSystemFont, Roboto, sans-serif";
const CHARACTER_WIDTH = 6.2;
const AXIS_WIDTH = 40;
const SHORTEST_WORD = 5;

function seriesOptions({ label, shape }: Series, index: number, colour: string, count: number): uPlot.Series {
  const common = { label, stroke: colour, width: 2, spanGaps: true, points: { show: false } };
  if (shape === 'steps') return { ...common, paths: uPlot.paths.stepped?.({ align: -1 }) };
  if (shape === 'bars')
    return { ...common, width: 0, fill: colour, paths: uPlot.paths.bars?.({ size: [0.7, 32] }) };
  const points = { show: true, size: 7, fill: colour };
  if (shape === 'points' || count === 1) return { ...common, paths: () => null, points };
  return { ...common, dash: dashOf(index).map((length) => length * devicePixelRatio) };
}

function verticalRange(least: number | null, most: number | null, floats = false): uPlot.Range.MinMax {
  if (least === null || most === null) return [0, 1];
  const [low, high] = floats ? [least, most] : [Math.min(least, 0), Math.max(most, 0)];
  const margin = (high - low || Math.abs(high) || 0.01) * 0.08;
  return [low === 0 ? 0 : low - margin, high === 0 && low < 0 ? 0 : high + margin];
}

/** Labels under the bars, broken between words. Where they would collide, only some are shown. */
function labelledAxis(names: readonly string[], width: number): uPlot.Axis {
  const room = Math.max(Math.floor((width - AXIS_WIDTH) / names.length / CHARACTER_WIDTH), SHORTEST_WORD);
  const shortened = (line: string): string =>
    line.length > room && /^[a-z]+$/i.test(line) ? `${line.slice(0, room - 1)}.` : line;
  const broken = names.map((name) =>
    name
      .replace(/([a-z]-)|\s/, '$1\n')
      .split('\n')
      .map(shortened)
      .join('\n'),
  );
  const lines = broken.flatMap((name) => name.split('\n'));
  const longest = Math.max(...lines.map(({ length }) => length));
  const every = Math.ceil((CHARACTER_WIDTH * longest * names.length) / (width - AXIS_WIDTH));
  return {
    size: lines.length > names.length ? 34 : 20,
    splits: [...names.keys()],
    values: () => broken.map((name, i) => (i % every === 0 ? name : '')),
  };
}

/** Draws the chart in the colours that `element` has now, and returns what removes it. */
export function plot(element: HTMLElement, chart: ChartData, width: number): () => void {
  const { x, xFormat = 'years', format, series, floats, labels: names } = chart;
  const style = getComputedStyle(element);
  const colour = (role: string): string => style.getPropertyValue(`--${role}`).trim();
  const axis: uPlot.Axis = { stroke: colour('muted'), font: FONT, ticks: { show: false }, gap: 4 };
  const span = x[x.length - 1] - x[0];
  const hasBars = series.some(({ shape }) => shape === 'bars');
  const margin = span === 0 ? 1 : hasBars ? (0.6 * span) / (x.length - 1) : 0;

  const drawn = new uPlot(
    {
      width,
      height: PLOT_HEIGHT,
      padding: [8, 14, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: [x[0] - margin, x[x.length - 1] + margin] },
        y: { range: (_, least, most) => verticalRange(least, most, floats) },
      },
      axes: [
        {
          ...axis,
          size: 20,
          space: xFormat === 'date' ? 60 : 34,
          grid: { show: false },
          values: (_, values) =>
            values.map((value) => (xFormat === 'count' && value % 1 !== 0 ? '' : tick(value, xFormat))),
          ...(names && labelledAxis(names, width)),
        },
        {
          ...axis,
          space: 22,
          size: (_, labels) =>
            8 + CHARACTER_WIDTH * Math.max(5, ...(labels ?? []).map(({ length }) => length)),
          grid: { stroke: colour('rule'), width: 1 },
          values: (_, values) => values.map((value) => tick(value, format)),
        },
      ],
      series: [
        {},
        ...series.map((each, i) => seriesOptions(each, i, colour(`series-${i % COLOUR_COUNT}`), x.length)),
      ],
    },
    [[...x], ...series.map(({ values }) => [...values])],
    element,
  );
  return () => drawn.destroy();
}
