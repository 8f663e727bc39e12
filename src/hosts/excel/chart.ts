import type { PlanChart } from '../../sheets/plan';
import { rangeAt } from './batch';

const LINE_COLORS = ['#0F6CBD', '#CA5010', '#107C10', '#8764B8', '#038387', '#C50F1F', '#986F0B', '#616161'];

/** A chart's text takes no apostrophe, so a space keeps a leading = from making it a formula. */
const asText = (text: string): string => (/^[=+\-@]/.test(text) ? ` ${text}` : text);

export async function addChart(sheet: Excel.Worksheet, plan: PlanChart): Promise<void> {
  // A chart cannot start empty. The series that Excel guesses from this range make way for ours.
  const chart = sheet.charts.add(Excel.ChartType.xyscatterLinesNoMarkers, rangeAt(sheet, plan.series[0].y));
  const guessed = chart.series.load('count');
  await sheet.context.sync();

  plan.series.forEach(({ name, x, y }, i) => {
    const series = chart.series.add(asText(name));
    series.setXAxisValues(rangeAt(sheet, x));
    series.setValues(rangeAt(sheet, y));
    series.format.line.color = LINE_COLORS[i % LINE_COLORS.length];
  });
  for (let i = 0; i < guessed.count; i++) chart.series.getItemAt(0).delete();

  chart.title.text = asText(plan.title);
  chart.axes.categoryAxis.title.text = asText(plan.xTitle);
  chart.axes.valueAxis.numberFormat = plan.yFormat;
  if (plan.yMax !== undefined) chart.axes.valueAxis.maximum = plan.yMax;
  chart.legend.visible = plan.series.length > 1;
  if (plan.series.length > 1) chart.legend.position = Excel.ChartLegendPosition.bottom;
  const { row, column, rows, columns } = plan.place;
  chart.setPosition(sheet.getCell(row, column), sheet.getCell(row + rows - 1, column + columns - 1));
}
