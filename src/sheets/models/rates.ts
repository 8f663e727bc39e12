import type { Day } from '../../engine/dates/day';
import type { Term } from '../../engine/dates/term';
import { blaming } from '../../engine/errors';
import { ratesCurve } from '../../functions/curves/labelled';
import type { Grid } from '../../read/grid';
import type { Compounding } from '../../read/table/header';
import type { RateKind } from '../../read/schemas/rates';
import type { Range } from '../builder/range';
import { SheetBuilder } from '../builder/sheetBuilder';
import { writeInputTable } from './inputArea';
import {
  decimalColumn,
  numberField,
  plainColumn,
  termColumn,
  type InputField,
  type InputTable,
} from './inputs';

export interface RateTable {
  /** Zero or forward rates, discount factors, or a market's quotes such as SOFR, which need a trade date. */
  readonly kind: RateKind;
  /** Of zero and forward rates, continuous if left out; for par yields, the coupons a year, 2 if left out. */
  readonly compounding?: Compounding;
  readonly points: readonly { readonly term: Term; readonly value: number }[];
}

/** A flat, continuously compounded rate, or a table. */
export type Rates = number | RateTable;

const COMPOUNDING_WORDS: Readonly<Record<string, string>> = {
  1: 'annual',
  2: 'semiannual',
  4: 'quarterly',
  12: 'monthly',
  simple: 'simple',
};

/** Whether the functions take the table only through RATES.CURVE. */
const needsConverting = ({ kind, compounding = 'continuous' }: RateTable): boolean =>
  kind === 'Par yield' || compounding !== 'continuous';

export function rateTableInput(rates: RateTable): InputTable {
  const { kind, compounding, points } = rates;
  const word = COMPOUNDING_WORDS[compounding ?? ''];
  const header = word ? `${kind} (${word})` : kind;
  const values = points.map(({ value }) => value);
  return {
    title: 'Discount curve',
    columns: [
      termColumn(
        'Term',
        points.map(({ term }) => term),
      ),
      kind === 'Discount factor' ? plainColumn(header, values, 'factor') : decimalColumn(header, values),
    ],
    room: needsConverting(rates) ? Object.keys(ratesCurve.result.fields).length : undefined,
  };
}

export const ratesInput = (rates: Rates): InputField | InputTable =>
  typeof rates === 'number' ? numberField('Interest rate', rates, 'rate') : rateTableInput(rates);

/** The argument `discount`: the `cells` of the rates, or their conversion, which is written at the cursor. */
export function discountFrom(
  sheet: SheetBuilder,
  rates: Rates,
  cells: Range,
  tradeDate?: Range | Day,
): Range {
  if (typeof rates === 'number' || !needsConverting(rates)) return cells;
  const { kind, compounding } = rates;
  const args = { terms: cells.columnAt(0).body, values: cells.columnAt(1).body, kind, tradeDate };
  return blaming('discount', () =>
    sheet.heading('The same, compounded continuously').call(ratesCurve, args, { compounding }),
  );
}

/** The cells that `discountFrom` would give, for a caller that needs the curve before any sheet. */
export function discountCells(rates: RateTable, tradeDate?: Day): Grid {
  const sheet = new SheetBuilder('Rates');
  return sheet.valuesOf(discountFrom(sheet, rates, writeInputTable(sheet, rateTableInput(rates)), tradeDate));
}
