import type { Sheet } from 'hucre/xlsx';
import { parseArea } from '../../sheets/address';
import { seriesColor, seriesDash } from '../../sheets/builder/style';
import { tokenize } from '../../sheets/formula/tokens';
import type { Area, PlanChart } from '../../sheets/plan';

type Chart = NonNullable<Sheet['charts']>[number];

/** The area that a reference names, if it lies on that sheet and is no whole row or column. */
function areaOn(sheetName: string, reference = ''): Area | undefined {
  const [first, ...rest] = tokenize(reference);
  return rest.length === 0 && first?.sheet === sheetName && /[a-z]\$?\d/i.test(first.text)
    ? parseArea(first.text)
    : undefined;
}

function chartOf(
  { kinds, barGrouping, title = '', series = [], anchor, axes }: Chart,
  sheetName: string,
): PlanChart | undefined {
  const lines = series.flatMap(({ name = '', categoriesRef, valuesRef }) => {
    const [x, y] = [areaOn(sheetName, categoriesRef), areaOn(sheetName, valuesRef)];
    return x && y ? [{ name, x, y }] : [];
  });
  // A file does not tell hucre which way its bars run, so only those in our own colours are taken for upright.
  const hasBars =
    kinds.join() === 'bar' &&
    barGrouping === 'clustered' &&
    series.length > 0 &&
    series.every(({ color }, i) => color === seriesColor(i).slice(1));
  if ((kinds.join() !== 'scatter' && !hasBars) || !anchor?.to || lines.length < series.length)
    return undefined;
  const { from, to } = anchor;
  const xFormat = axes?.x?.numberFormat?.formatCode;
  return {
    title,
    ...(hasBars && { shape: 'bars' }),
    xTitle: axes?.x?.title ?? '',
    xFormat: xFormat === 'General' ? undefined : xFormat,
    yFormat: axes?.y?.numberFormat?.formatCode ?? 'General',
    yMax: axes?.y?.scale?.max,
    series: lines,
    place: {
      row: from.row,
      column: from.col,
      rows: Math.max(1, to.row - from.row),
      columns: Math.max(1, to.col - from.col),
    },
  };
}

function noteLosses({ kinds, series = [], axes, dataLabels }: Chart, lost: Set<string>): void {
  // A series that says nothing of markers has them.
  if (kinds.includes('scatter') && series.some(({ marker }) => marker?.symbol !== 'none'))
    lost.add('chart markers');
  if (series.some(({ trendlines, errorBars }) => trendlines?.length || errorBars?.length))
    lost.add('trendlines and error bars');
  const scales = [axes?.x?.scale, { ...axes?.y?.scale, max: undefined }];
  const isScaled = scales.some((scale) =>
    Object.values(scale ?? {}).some((setting) => setting !== undefined),
  );
  if (isScaled || axes?.x?.reverse || axes?.y?.reverse) lost.add('the scales of chart axes');
  const isStyled = series.some(
    (line, i) =>
      line.color !== seriesColor(i).slice(1) ||
      line.smooth ||
      (line.stroke?.dash ?? seriesDash(i)) !== seriesDash(i) ||
      line.dataLabels,
  );
  if (isStyled || dataLabels || axes?.y?.title) lost.add('the colours, line styles and labels of charts');
}

export function readCharts({ name, charts = [] }: Sheet, lost: Set<string>): PlanChart[] {
  return charts.flatMap((chart) => {
    const kept = chartOf(chart, name);
    if (kept) noteLosses(chart, lost);
    else lost.add('charts other than scatter charts of their own sheet');
    return kept ?? [];
  });
}
