import { seriesColor, seriesDash, type Dash } from '../../sheets/builder/style';
import type { PlanChart } from '../../sheets/plan';
import { rangeAt } from './batch';

/** How Excel refuses a chart's setting that it does not support; other codes concern the whole workbook. */
const CHART_FAULTS = [
  'EmptyChartSeries',
  'GeneralException',
  'InvalidArgument',
  'InvalidOperation',
  'UnsupportedOperation',
];

const LINE_STYLES = {
  solid: 'Continuous',
  dash: 'Dash',
  dot: 'Dot',
  dashDot: 'DashDot',
} as const satisfies Record<Dash, string>;

/** A chart's text takes no apostrophe, so a space keeps a leading = from making it a formula. */
const asText = (text: string): string => (/^[=+\-@]/.test(text) ? ` ${text}` : text);

function setAxes({ categoryAxis, valueAxis }: Excel.ChartAxes, plan: PlanChart): void {
  categoryAxis.title.text = asText(plan.xTitle);
  // Left beside the axis, the labels would run through a curve that goes below 0.
  categoryAxis.tickLabelPosition = Excel.ChartAxisTickLabelPosition.low;
  if (plan.xFormat) categoryAxis.numberFormat = plan.xFormat;
  valueAxis.numberFormat = plan.yFormat;
  if (plan.yMax !== undefined) valueAxis.maximum = plan.yMax;
}

async function draw(sheet: Excel.Worksheet, plan: PlanChart): Promise<void> {
  // A chart cannot start empty. The series that Excel guesses from this range make way for ours.
  const [{ y: seed }] = plan.series;
  const seriesBy = seed.rows < seed.columns ? Excel.ChartSeriesBy.rows : Excel.ChartSeriesBy.columns;
  const hasBars = plan.shape === 'bars';
  const type = hasBars ? Excel.ChartType.columnClustered : Excel.ChartType.xyscatterLinesNoMarkers;
  const chart = sheet.charts.add(type, rangeAt(sheet, seed), seriesBy);
  chart.series.load('count');
  await sheet.context.sync();
  const guessedCount = chart.series.count;
  plan.series.forEach(({ name, x, y }, i) => {
    const series = chart.series.add(asText(name));
    series.setXAxisValues(rangeAt(sheet, x));
    series.setValues(rangeAt(sheet, y));
    if (hasBars) series.format.fill.setSolidColor(seriesColor(i));
    else Object.assign(series.format.line, { color: seriesColor(i), lineStyle: LINE_STYLES[seriesDash(i)] });
  });
  for (let i = 0; i < guessedCount; i++) chart.series.getItemAt(0).delete();

  chart.title.text = asText(plan.title);
  setAxes(chart.axes, plan);
  chart.legend.visible = plan.series.length > 1;
  if (plan.series.length > 1) chart.legend.position = Excel.ChartLegendPosition.bottom;
  const { row, column, rows, columns } = plan.place;
  chart.setPosition(sheet.getCell(row, column), sheet.getCell(row + rows - 1, column + columns - 1));
  await sheet.context.sync();
}

/** Versions of Excel differ most in their charts, so one that is refused costs only itself, and leaves a note. */
export async function addChart(sheet: Excel.Worksheet, plan: PlanChart): Promise<void> {
  // Whatever the sheet holds back is sent first, so that its failure is not taken for the chart's.
  sheet.charts.load('count');
  await sheet.context.sync();
  const chartsBefore = sheet.charts.count;
  try {
    await draw(sheet, plan);
  } catch (error) {
    const { code } = error as OfficeExtension.Error;
    if (!CHART_FAULTS.includes(code)) throw error;
    sheet.charts.load('count');
    await sheet.context.sync();
    if (sheet.charts.count > chartsBefore) sheet.charts.getItemAt(chartsBefore).delete();
    const note = `Excel could not draw the chart "${plan.title}" (${code}). The figures are complete.`;
    sheet.getCell(plan.place.row, plan.place.column).formulas = [[note]];
    await sheet.context.sync();
  }
}
