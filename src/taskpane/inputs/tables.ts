// The pane's ranges as the typed rows that models take.
import { contextOfRange, plainContext, type ValueType } from '../../read/context';
import { isoText, type Day } from '../../engine/dates/day';
import { blaming } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { sum } from '../../engine/math/sums';
import type { Matrix } from '../../engine/ratings/matrices';
import { couponRate, probability, rate, unboundedDecimal } from '../../read/values/decimals';
import type { Grid } from '../../read/grid';
import { importQuotes } from '../../read/schemas/quoteSets';
import type { RateKind } from '../../read/schemas/rates';
import { readEquitySeries } from '../../read/schemas/equitySeries';
import { readRatingSpreads } from '../../read/schemas/ratingSpreads';
import { readStateTable } from '../../read/schemas/stateTable';
import { readTransitionMatrix } from '../../read/schemas/transitionMatrix';
import { onQuotedRows, readUndatedQuotes } from '../../read/table/besideTerms';
import { readList, type CellList } from '../../read/table/list';
import { readPoints } from '../../read/table/points';
import { nonNegativeNumber } from '../../read/values/numbers';
import { pricePer100 } from '../../read/values/money';
import type { BondPriceInputs, BondYieldInputs } from '../../sheets/models/bonds';
import type { KmvInputs } from '../../sheets/models/firm';
import { tidy } from '../../sheets/models/inputs';
import type { IntensityInputs } from '../../sheets/models/intensity';
import type { PoolName } from '../../sheets/models/pool';
import type { Rates } from '../../sheets/models/rates';
import type { TransitionTable } from '../../sheets/models/ratings';
import type { Given } from './readAnswers';

function gridOf(given: Given, key: string): Grid {
  const { header, rows = [] } = given.table(key) ?? {};
  return [...(header ? [header] : []), ...rows.map((row) => row.map(({ value }) => value))];
}

/** In the order that the input declares them. Only a flow that `isDated` takes dates as terms. */
function columnsOf(given: Given, key: string, isDated = false, tradeDate?: Day): CellList[] {
  const { header = [], rows: entries = [] } = given.table(key) ?? {};
  // As text, so that a refusal quotes the date and not its serial number.
  const rows = entries.map((row) =>
    row.map(({ value, format }) => (format === 'date' ? isoText(Number(value)) : value)),
  );
  const context = { ...plainContext(key, tradeDate), takesTradeDate: isDated };
  return header.map((title, column) => {
    const cells = rows.map((row) => row[column]);
    return { cells, selected: cells.length, context: contextOfRange(context, cells, title) };
  });
}

/** Of `discountInputs`. */
export function readRates(given: Given, tradeDate?: Day): Rates {
  const table = given.table('rates');
  if (!table) return given.value('rate', rate);
  const kind = table.columns[1].meaning as RateKind;
  const [terms, values] = columnsOf(given, 'rates', 'tradeDate' in given.texts, tradeDate);
  const type = kind === 'Discount factor' ? unboundedDecimal : rate;
  const points = readPoints(terms, [[values, type]], { most: LIMITS.curvePoints, allowsPast: true });
  return { kind, points: points.map(({ term, values: [value] }) => ({ term, value })) };
}

export function readBonds(given: Given, key: string, tradeDate?: Day): BondPriceInputs['bonds'] {
  const [maturities, coupons, prices] = columnsOf(given, key, true, tradeDate);
  return readPoints(maturities, [
    [onQuotedRows(coupons, prices), couponRate],
    [prices, pricePer100],
  ]).map(({ term, values: [coupon, price] }) => ({ maturity: term, coupon, price }));
}

export function readYields(given: Given, key: string): BondYieldInputs['yields'] {
  const [terms, benchmarks, issuers] = columnsOf(given, key);
  return readPoints(terms, [
    [onQuotedRows(benchmarks, issuers), rate],
    [issuers, rate],
  ]).map(({ time, values: [riskFree, risky] }) => ({ term: time, riskFree, risky }));
}

export function readSpreads(given: Given, key: string): IntensityInputs['quotes'] {
  const [terms, spreads] = columnsOf(given, key);
  return readUndatedQuotes(terms, spreads).map(({ time, quote }) => ({ term: time, spread: tidy(quote) }));
}

export function readHistory(given: Given, key: string): KmvInputs['history'] {
  const { values, dates, positions } = readEquitySeries(gridOf(given, key), plainContext(key));
  if (dates) return { values, dates };
  const withGaps = new Array<number | null>(positions[positions.length - 1] + 1).fill(null);
  positions.forEach((position, i) => (withGaps[position] = values[i]));
  return { values: withGaps };
}

/** No probability is in the thousands, so a comma can only be a decimal mark. */
const matrixEntry: ValueType<number> = {
  ...nonNegativeNumber,
  read: (cell, context) =>
    nonNegativeNumber.read(typeof cell === 'string' ? cell.replace(',', '.') : cell, context),
};

export function readMatrix(given: Given, key: string): TransitionTable {
  const [grid, context] = [gridOf(given, key), plainContext(key)];
  // This checks that each row sums to 1 or to 100.
  blaming(key, () => readTransitionMatrix(grid, context));
  const { labels, rows, totals, withdrawn } = readStateTable(grid, matrixEntry, context);
  const share = (entry: number, row: number): number =>
    Number((totals[row] > 10 ? entry / 100 : entry).toFixed(14));
  return {
    labels,
    rows: rows.map((entries, row) => entries.map((entry) => share(entry, row))),
    withdrawn:
      withdrawn === undefined
        ? undefined
        : rows.map((entries, row) => share(Math.max(totals[row] - sum(entries), 0), row)),
  };
}

export const readSpreadsByRating = (given: Given, key: string, { labels }: TransitionTable): Matrix =>
  readRatingSpreads({ grid: gridOf(given, key), context: plainContext(key) }, { labels, isLabelled: true });

/** Of a range that `quoteTable` has already accepted. */
export function readPoolNames(given: Given, key: string): readonly PoolName[] {
  const result = importQuotes({ sheets: [{ name: '', values: given.source(key) }], notices: [] });
  return result.status === 'read' ? result.sets : [];
}

export function readTranches(given: Given, key: string): { attachment: number; detachment: number }[] {
  const [from, to] = columnsOf(given, key).map((list) => readList(list, probability, LIMITS.quotes));
  return from.map((attachment, i) => ({ attachment, detachment: to[i] }));
}
