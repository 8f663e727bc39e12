// The morning's report as a workbook of values: the totals first, then a sheet per table.
import { hasScenario } from '../../engine/book/mark';
import { isoText } from '../../engine/dates/day';
import { termText } from '../../engine/dates/term';
import { inBasisPoints } from '../../engine/errors';
import { CellError } from '../../functions/runner/result';
import { writeWorkbook } from '../../hosts/xlsx/writeWorkbook';
import { SheetBuilder, type Column } from '../../sheets/builder/sheetBuilder';
import { STYLES } from '../../sheets/builder/style';
import type { CellStyle, SheetPlan } from '../../sheets/plan';
import { tell } from '../terminal';
import type { Days } from './inputs';
import type { Report, ReportSettings, Table } from './reports';

export interface Reports {
  readonly positions: Report;
  readonly risk: Report;
  readonly explain?: Report;
}

const FAILED: CellStyle = { ...STYLES.warning, align: 'right' };
const FAILED_STATUS: CellStyle = { ...STYLES.warning, ...STYLES.text };

function columnsOf({ cells: [header, ...rows], formats }: Table): Column[] {
  const hasFailed = rows.map((row) => row.some((cell) => cell instanceof CellError));
  return header.map((label, i) => {
    const isSpread = formats[i] === 'spread';
    const textStyle = (row: number): CellStyle =>
      label === 'Status' && hasFailed[row] ? FAILED_STATUS : STYLES.text;
    return {
      header: isSpread ? `${label} (bp)` : String(label),
      format: isSpread ? 'bp' : formats[i],
      values: rows.map(({ [i]: cell }) =>
        cell instanceof CellError ? '#VALUE!' : cell === '' ? null : cell,
      ),
      style: (row) =>
        formats[i] === 'text' ? textStyle(row) : rows[row]?.[i] instanceof CellError ? FAILED : undefined,
    };
  });
}

/** A figure that failed is a true error, since SUM would pass over text. */
function planOf(sheet: SheetBuilder): SheetPlan {
  const plan = sheet.plan();
  return {
    ...plan,
    cells: plan.cells.map((cell) => (cell.style === FAILED ? { ...cell, isError: true } : cell)),
  };
}

function tableSheet(name: string, title: string, note: string, table: Table): SheetPlan {
  const sheet = new SheetBuilder(name).title(title).note(note);
  sheet.frozenRows = sheet.skip().table(columnsOf(table)).row + 1;
  return planOf(sheet);
}

function scenarioText(settings: ReportSettings): string {
  if (!hasScenario(settings)) return '';
  const { scale = 1, shift = 0 } = settings;
  return `These figures are in a scenario: par spreads times ${scale}, plus ${inBasisPoints(shift)}.`;
}

function riskText({ hedge }: ReportSettings): string {
  if (hedge === 'all')
    return 'The protection to buy at each tenor that brings every bucket to 0. Negative is to sell.';
  const buckets = 'The change in Clean value when that one par spread rises 1 bp.';
  return hedge === undefined
    ? buckets
    : `${buckets} Hedge notional is the ${termText(hedge)} protection to buy that brings Parallel to 0.`;
}

/** `settings` must give spreads in basis points. `notes` are what the run guessed or left out. */
export function reportWorkbook(
  { positions, risk, explain }: Reports,
  { date, dateBefore = date }: Days,
  settings: ReportSettings,
  notes: readonly string[],
): Promise<Uint8Array> {
  const [day, period] = [`on ${isoText(date)}`, `from ${isoText(dateBefore)} to ${isoText(date)}`];
  const signs = 'Amounts are the holder’s, in each row’s currency. A negative Notional is protection sold.';
  const scenario = scenarioText(settings);
  const amounts = `${signs} ${scenario}`;
  const parts =
    'Total is the six parts from Carry to Spread, and equals Dirty after − Dirty before + Coupons paid.';

  const summary = new SheetBuilder('Summary').title(`CDS book ${day}`);
  for (const { tally, failures } of [positions, risk, ...(explain ? [explain] : [])])
    if (failures.length === 0) summary.line(tally);
    else summary.line(`${tally} Status says why the others failed.`, STYLES.warning);
  summary.note(`All figures are values. ${signs}`);
  summary
    .heading('Totals by currency')
    .note(scenario, STYLES.warning)
    .table(columnsOf(positions.table('currency')));
  if (explain) summary.heading(`P&L ${period}`).table(columnsOf(explain.table('currency')));
  if (notes.length > 0) summary.heading('Assumed or left out');
  for (const note of notes) summary.note(note);

  const riskTitle = settings.hedge === 'all' ? 'Hedges by tenor' : 'CS01 by tenor';
  const plans = [
    planOf(summary),
    tableSheet('Positions', `Positions ${day}`, amounts, positions.table()),
    tableSheet('By name', `Totals by name ${day}`, amounts, positions.table('name')),
    tableSheet('Risk', `${riskTitle} ${day}`, riskText(settings), risk.table()),
    ...(explain ? [tableSheet('Explain', `P&L ${period}`, parts, explain.table(settings.by))] : []),
  ];
  return writeWorkbook(plans, { announce: (change) => tell(`Note: ${change}`) });
}
