import type { Term } from '../../engine/dates/term';
import type { Grid } from '../../read/grid';
import type { RateKind } from '../../read/schemas/rates';
import type { Compounding } from '../../read/table/header';
import {
  decimalColumn,
  numberField,
  plainColumn,
  sourced,
  termColumn,
  type InputField,
  type InputTable,
} from './inputs';

export interface RateTable {
  /** Zero or forward rates, discount factors, or a market's quotes such as SOFR, which need a trade date. */
  readonly kind: RateKind;
  /** Of zero and forward rates, continuous if left out; for par yields, the coupons a year, 2 if left out. */
  readonly compounding?: Compounding;
  readonly currency?: string;
  readonly points: readonly { readonly term: Term; readonly value: number }[];
  /** The address of each point's value. */
  readonly sources?: readonly string[];
}

/** A flat, continuously compounded rate, or a table. */
export type Rates = number | RateTable;

const COMPOUNDING_WORDS: Readonly<Record<string, string>> = {
  1: 'annual',
  2: 'semiannual',
  4: 'quarterly',
  12: 'monthly',
  365: 'compounded daily',
  simple: 'simple',
};

/** A header that says how its rates compound, unless that is continuously. */
export function compounded(header: string, compounding: Compounding = 'continuous'): string {
  const words = COMPOUNDING_WORDS[compounding];
  return words ? `${header} (${words})` : header;
}

export const ratesHeader = ({ kind, compounding }: RateTable): string => compounded(kind, compounding);

export function rateTableInput(rates: RateTable): InputTable {
  const { kind, points } = rates;
  const header = ratesHeader(rates);
  const values = points.map(({ value }) => value);
  return {
    title: 'Discount curve',
    columns: [
      termColumn(
        'Term',
        points.map(({ term }) => term),
      ),
      sourced(
        kind === 'Discount factor' ? plainColumn(header, values, 'factor') : decimalColumn(header, values),
        rates.sources,
      ),
    ],
  };
}

export const ratesInput = (rates: Rates): InputField | InputTable =>
  typeof rates === 'number' ? numberField('Interest rate', rates, 'rate') : rateTableInput(rates);

/** The table as the argument `discount` takes it, for a caller that needs the curve before any sheet. */
export function discountCells(rates: RateTable): Grid {
  const [terms, values] = rateTableInput(rates).columns;
  return [
    [terms.header, values.header],
    ...terms.entries.map(({ value }, i) => [value, values.entries[i].value]),
  ];
}
