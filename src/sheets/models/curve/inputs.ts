import type { Grid } from '../../../read/grid';
import { EARLIEST_SERIAL } from '../../../read/values/dates';
import type { Range } from '../../builder/range';
import type { SheetBuilder } from '../../builder/sheetBuilder';
import { writeInputTable } from '../inputArea';
import { rateTableInput, type RateTable } from '../rates';
import type { CurveFit } from './fit';

/** The charts stand beside the inputs, on the first screen. */
export const CHARTS_COLUMN = 3;

export const tradeDateInput = (
  sheet: SheetBuilder,
  { conventions: { tradeDate } }: CurveFit,
): Range | undefined =>
  tradeDate === undefined
    ? undefined
    : sheet.define('Trade_date', sheet.input('Trade date', tradeDate, 'date'));

export const recoveryInput = (sheet: SheetBuilder, { recovery }: CurveFit): Range =>
  sheet.define('Recovery', sheet.input('Recovery', recovery, 'rate'));

export const rateInput = (sheet: SheetBuilder, rate: number): Range =>
  sheet.define('Interest_rate', sheet.input('Interest rate', rate, 'rate', 'Continuous'));

export function writeDiscountTable(sheet: SheetBuilder, given: RateTable | Grid): Range {
  if ('points' in given) return sheet.define('Discount_curve', writeInputTable(sheet, rateTableInput(given)));
  sheet.heading('Discount curve');
  const table = sheet.inputGrid(given, (cell) => (Number(cell) > EARLIEST_SERIAL ? 'date' : 'general'));
  return sheet.define('Discount_curve', table);
}
