// A list of one issuer's bonds with their prices.
import type { Term } from '../../engine/dates/term';
import { LIMITS } from '../../engine/limits';
import type { Dialogue } from '../dialogue';
import { isBlank, nameKey, quoted } from '../grid';
import type { Schema } from '../readTable';
import { onQuotedRows } from '../table/besideTerms';
import { noticeGaps, requiredColumn, type FoundTable } from '../table/findTable';
import { isPlain, CURRENCY, type TableSchema } from '../table/schema';
import type { Header } from '../table/header';
import { pairedRows, readItem } from '../table/list';
import { checkTermUnit } from '../table/points';
import { addressOf, tableIn } from '../table/tableIn';
import { pricePer100 } from '../values/money';
import { within } from '../values/numbers';
import { term } from '../values/terms';
import { inCell, shortened } from '../wording';
import { couponRate, couponsAYear } from '../values/coupon';

/** What vendors head a price with, in place of the word. */
const VENDOR_WORDS = /^(px|mid|bid|ask|last|close|closing|clean|dirty|quote|mark|pct|percent)$/;
const BASES = ['clean', undefined, 'dirty', 'issue'];

/** Clean beats an unmarked price, which beats Dirty, which beats Issue. Then a side beats the last trade. */
function priceRank(header: Header): number | undefined {
  const { meaning, words, price, side, currency } = header;
  const own = words.filter((word) => word.toUpperCase() !== currency);
  const isVendors = !meaning && own.length > 0 && own.every((word) => VENDOR_WORDS.test(word));
  if (meaning !== 'Price' && !isVendors) return undefined;
  const isEarlier = words.some((word) => /^(prev\w*|prior|open\w*|high|low|model|target)$/.test(word));
  const nearness = side ? 1 : isPlain(header) ? 0 : 2;
  return 10 * BASES.indexOf(price) + nearness + (isEarlier ? 15 : 0);
}

type Key = 'maturity' | 'coupon' | 'price' | 'issuer' | 'currency';

export const BOND_COLUMNS: TableSchema<Key> = {
  columns: {
    maturity: {
      label: 'Maturity',
      holds: 'terms',
      meanings: [['Term'], ['Date']],
      words: /\b(matur\w*|mty|redemption|due)\b/,
      unless: /\b(issue\w*|original|dated|settle\w*|call|coupon|cpn|pric\w*|yield|ytm|value|amount)\b/,
    },
    coupon: {
      label: 'Coupon',
      holds: 'figures',
      meanings: [['Coupon'], ['Interest rate']],
      unless: /\b(freq\w*|type|dates?|accrued)\b|(coupons|payments) (a |per )?year/,
    },
    price: { label: 'Price', holds: 'figures', meanings: [], rank: priceRank },
    issuer: {
      label: 'Issuer',
      holds: 'text',
      meanings: [],
      rank: ({ meaning, words }) =>
        meaning === 'Name' && /issuer|company|obligor|entity|borrower|ticker/.test(words.join())
          ? Number(words.includes('ticker'))
          : undefined,
      isOptional: true,
    },
    currency: CURRENCY,
  },
  expected: 'Maturity, Coupon and Price.',
};

interface Bond {
  readonly maturity: Term;
  readonly coupon: number;
  /** Per 100. */
  readonly price: number;
}

export interface Bonds {
  /** In the order given: a date cannot be set against a tenor before the settlement date is known. */
  readonly bonds: readonly Bond[];
  readonly prices: 'clean' | 'dirty';
  /** Coupons a year, where their header says. */
  readonly frequency?: number;
  readonly sources: readonly Readonly<Record<keyof Bond, string>>[];
}

/** Textbooks price bonds of 1,000, and give their coupons in money too. */
const bondPrice = within(pricePer100, (x) => x < 500, 'per 100 of face value, as the coupon must be');

const EVERY_ROW = '*';
const SPLITS = {
  issuer: { key: 'name', label: 'Issuer', plural: 'issuers' },
  currency: { key: 'currency', label: 'Currency', plural: 'currencies' },
} as const;

/** One curve takes the bonds of one issuer in one currency. */
function oneGroup(table: FoundTable<Key>, by: keyof typeof SPLITS, dialogue: Dialogue): FoundTable<Key> {
  const column = table.columns[by];
  if (!column) return table;
  const groups = new Map<string, { label: string; rows: number[] }>();
  let group: { label: string; rows: number[] } | undefined;
  const unnamed: number[] = [];
  column.cells.forEach((cell, row) => {
    // A name that is written once stands for the rows under it.
    if (!isBlank(cell)) {
      group = groups.get(nameKey(cell)) ?? { label: shortened(String(cell)), rows: [] };
      groups.set(nameKey(cell), group);
    }
    (group?.rows ?? unnamed).push(row);
  });
  if (groups.size < 2) return table;
  const { key, label, plural } = SPLITS[by];
  const cell = addressOf(column, [...groups.values()][1].rows[0]);
  const answers = [...groups].map(([value, each]) => ({ value, label: each.label }));
  const answer = dialogue.ask({
    key,
    label,
    text: `The bonds are of ${groups.size.toLocaleString('en-US')} ${plural}; the second is${inCell(cell)}.`,
    cell,
    answers: [...answers, { value: EVERY_ROW, label: 'All of them, as one' }],
  });
  const chosen = groups.get(answer);
  if (!chosen) return table;
  dialogue.understand(`Only the bonds of ${chosen.label} are read.`);
  for (const row of unnamed) dialogue.notice(`Rows with no ${by} are left out`, addressOf(column, row));
  return table.only(chosen.rows);
}

export const BONDS: Schema<Bonds> = {
  *read(source, dialogue) {
    const whole = yield* tableIn(BOND_COLUMNS, source, 'bonds', dialogue);
    const table = oneGroup(oneGroup(whole, 'issuer', dialogue), 'currency', dialogue);
    const [maturities, coupons, prices] = (['maturity', 'coupon', 'price'] as const).map((key) =>
      requiredColumn(table, key),
    );
    const rows = pairedRows(maturities, [onQuotedRows(coupons, prices), prices], LIMITS.quotes);
    noticeGaps(maturities, prices);
    checkTermUnit(maturities);
    const { price: basis, text } = prices.header;
    if (basis === 'dirty') dialogue.understand(`The prices under ${quoted(text)} include accrued interest.`);
    if (basis === 'issue') dialogue.notice(`${quoted(text)} is read as the price today. Check that it is.`);
    return {
      bonds: rows.map(({ index, cells }) => ({
        maturity: readItem(maturities, index, cells[0], term),
        coupon: readItem(coupons, index, cells[1], couponRate),
        price: readItem(prices, index, cells[2], bondPrice),
      })),
      frequency: couponsAYear(coupons.header),
      prices: basis === 'dirty' ? 'dirty' : 'clean',
      sources: rows.map(({ index }) => ({
        maturity: addressOf(maturities, index),
        coupon: addressOf(coupons, index),
        price: addressOf(prices, index),
      })),
    };
  },
};
