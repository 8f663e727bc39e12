import type { Position } from '../address';
import type { Range } from './range';
import type { Content, SheetBuilder } from './sheetBuilder';
import { STYLES } from './style';

/** Columns of equal length without their headers. A row that holds no number ends the curve. */
export interface CurveColumns {
  readonly terms: Range;
  readonly hazards: Range;
  /** Set where hazard rates may be negative, so that survival may pass 100%. */
  readonly mayRise?: boolean;
}

export const CHART_ROWS = 12;
const CHART_COLUMNS = 5;

/**
 * Charts of the stepped hazard rate and of survival, side by side at the cursor. Their points are formulas,
 * written under a heading at `pointsAt`, which needs three columns to itself.
 */
export function curveCharts(
  sheet: SheetBuilder,
  { terms, hazards, mayRise }: CurveColumns,
  pointsAt: Position,
): void {
  // Survival bends between terms, so a curve with few is drawn through more points than its corners.
  const perStretch = terms.rows > 12 ? 2 : 5;
  const place = sheet.reserve(CHART_ROWS, 2 * CHART_COLUMNS);
  const resume = sheet.cursor;
  sheet.moveTo(pointsAt).line('Chart points', STYLES.heading);
  const area = sheet.reserve(terms.rows * perStretch + 1, 3);
  const [times, rates, survivals]: Content[][] = [[], [], []];

  for (let point = 0; point < area.rows - 1; point++) {
    const [stretch, step] = [Math.floor(point / perStretch), point % perStretch];
    const [time, rate] = [0, 1].map((column) => area.cell(point + 1, column).relative);
    const [lastTime, lastRate, lastSurvival] =
      point === 0 ? ['0', '0', '1'] : [0, 1, 2].map((column) => area.cell(point, column).relative);
    const [end, hazard] = [terms.cell(stretch), hazards.cell(stretch)];
    const stepsLeft = perStretch - step;
    const onward = step === 0 ? lastTime : `${lastTime}+(${end}-${lastTime})/${stepsLeft}`;
    // Charts draw empty text as 0, so past the curve's end the last point repeats.
    times.push({ formula: step === 0 ? lastTime : `IF(COUNT(${end},${hazard})=2,${onward},${lastTime})` });
    rates.push({ formula: `IF(ISNUMBER(${hazard}),${hazard},${lastRate})` });
    survivals.push({ formula: `${lastSurvival}*EXP(-${rate}*(${time}-${lastTime}))` });
  }
  const style = STYLES.working;
  const points = sheet.table(
    [
      { header: 'Years', format: 'years', values: times, style },
      { header: 'Hazard rate', format: 'rate', values: rates, style },
      { header: 'Survival', format: 'probability', values: survivals, style },
    ],
    area,
  );
  ['Hazard rate', 'Survival'].forEach((title, i) =>
    sheet.chart({
      title,
      xTitle: 'Years',
      yFormat: '0.0##%',
      yMax: title === 'Survival' && !mayRise ? 1 : undefined,
      series: [{ name: title, x: points.field('Years'), y: points.field(title) }],
      place: place.columnAt(i * CHART_COLUMNS, CHART_COLUMNS),
    }),
  );
  sheet.moveTo(resume);
}
