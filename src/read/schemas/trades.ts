// A list of CDS trades, as a desk keeps it.
import type { Trade } from '../../engine/book/types';
import { LIMITS } from '../../engine/limits';
import type { Work } from '../../engine/work';
import type { Cells } from '../cells';
import { plainContext, refusal, type ReadContext } from '../context';
import { counted } from '../files/fileSize';
import { isBlankOrZero, quoted, type Cell } from '../grid';
import { mapInSteps } from '../inSteps';
import { chooseSheet } from '../layouts/chooseSheet';
import type { Schema } from '../readTable';
import { findTable } from '../table/findTable';
import { creditOf } from '../values/credit';
import { hasTradeHeaders, schemaFor, type TradeColumn } from './tradeColumns';
import { isAfterFactor, notionalCurrency, termsReader, type TradeTable } from './tradeTerms';

export interface TradeList {
  /** At least one, in the order given. A trade that cannot be read holds the reason as its `terms`. */
  readonly trades: readonly Trade[];
  /** Whether there is a column of upfronts paid, and so an unrealised P&L. */
  readonly hasUpfronts: boolean;
  /** Each trade's addresses, by the columns that are read. A formula knows none. */
  readonly sources?: readonly Readonly<Partial<Record<TradeColumn, string>>>[];
}

/** In English, German, French, Italian, Spanish, Portuguese, Dutch, Japanese and Chinese. */
const TOTAL =
  /\b(sub)?tota(l[esi]?|les|al|ux)\b|summe\b|\b(ins)?gesamt|^\W*(net|sum|somm[ae]|s[ou]ma)(\W+[a-z]{3})?\W*$|[合小総总][計计]/i;

/** The rows that hold trades: not those that are empty, nor a total such as "Total USD". */
function tradeRows({ columns, height, rowAt }: TradeTable, { dialogue }: ReadContext): number[] {
  const all = Object.values(columns);
  const lacks = (key: TradeColumn, row: number): boolean => isBlankOrZero(columns[key]?.cells[row]);
  return [...Array(height).keys()].filter((row) => {
    if (!lacks('maturity', row)) return true;
    const read = all.map(({ cells }) => cells[row]);
    // A company may be called Total, so a row with a name is a total only if it has no coupon either.
    const labels = lacks('name', row) ? rowAt(row) : lacks('coupon', row) ? read : [];
    const label = labels.find((cell) => TOTAL.test(String(cell)));
    if (label === undefined) return !read.every(isBlankOrZero);
    const address = (all[read.indexOf(label)] ?? columns.notional).context.range?.provenance?.addressAt(row);
    dialogue.notice('Left out, as they sum up the other rows', `${address} (${quoted(label)})`);
    return false;
  });
}

/** The trades in a formula's argument, or in the cells of a selection or a file. */
export function* readTrades(cells: Cells, context: ReadContext): Work<TradeList> {
  const table = findTable(schemaFor(cells, context), cells, context);
  const rows = tradeRows(table, context);
  if (rows.length === 0) throw refusal(context, 'has a header, but no trades under it.');
  if (rows.length > LIMITS.positions)
    throw refusal(
      context,
      `has ${counted(rows.length, 'trade')}; the limit is ${LIMITS.positions.toLocaleString('en-US')}. Split the book.`,
    );
  yield;
  const { columns } = table;
  const termsAt = termsReader(table, context);
  const ids = new Set<string>();
  const trades = yield* mapInSteps(rows, (row, index): Trade => {
    const at = (key: TradeColumn): Cell => columns[key]?.cells[row] ?? null;
    const stated = creditOf({
      names: [at('name'), at('otherName')],
      tier: at('tier'),
      currency: at('currency'),
      clause: at('clause'),
    });
    const credit = { ...stated, currency: stated.currency ?? notionalCurrency(table, row) };
    const given = at('id');
    const id = isBlankOrZero(given) ? index + 1 : typeof given === 'number' ? given : String(given);
    const isRepeat = !isBlankOrZero(given) && ids.size === ids.add(String(id).trim()).size;
    if (isRepeat)
      context.dialogue.notice('Each of these Ids is on several trades, and all are counted', quoted(given));
    const remark = isRepeat
      ? `The Id ${quoted(given)} is repeated, and each of its trades is counted.`
      : undefined;
    return { id, ...credit, ...termsAt(row, credit), remark };
  });
  context.dialogue.introduce(`A list of ${counted(trades.length, 'trade')}.`);
  const found = Object.entries(columns).filter(([key]) => key !== 'factor' || !isAfterFactor(table));
  const addressesOf = (row: number): Record<string, string | undefined> =>
    Object.fromEntries(found.map(([key, column]) => [key, column.context.range?.provenance?.addressAt(row)]));
  const sources = cells.addressOf && (yield* mapInSteps(rows, addressesOf));
  return { trades, hasUpfronts: columns.upfrontPaid !== undefined, sources };
}

export const TRADES: Schema<TradeList> = {
  *read(source, dialogue) {
    const cells = yield* chooseSheet(source, 'trades', hasTradeHeaders, dialogue);
    return yield* readTrades(cells, plainContext('trades', undefined, dialogue));
  },
};
