// A list of one issuer's bonds with their prices.
import type { Term } from '../../engine/dates/term';
import { LIMITS } from '../../engine/limits';
import { refusal, type ReadContext, type ValueType } from '../context';
import type { Dialogue } from '../dialogue';
import { isBlank, nameKey, quoted, widthOf, type Grid } from '../grid';
import { namedFrame } from '../layouts/frame';
import type { Schema } from '../readTable';
import { onQuotedRows } from '../table/besideTerms';
import { findTable, noticeGaps, requiredColumn, type FoundTable } from '../table/findTable';
import { isPlain, CURRENCY, type TableSchema } from '../table/schema';
import type { Header } from '../table/header';
import { cellList, pairedRows, readItem, usedPart, type CellList } from '../table/list';
import { placeColumns } from '../table/placeColumns';
import { checkTermUnit } from '../table/points';
import { addressOf, sourceOf, tableIn } from '../table/tableIn';
import { pricePer100 } from '../values/money';
import { within } from '../values/numbers';
import { term } from '../values/terms';
import { inCell, shortened } from '../wording';
import { couponRate, couponsAYear } from '../values/coupon';
import {
  CONVENTION_COLUMNS,
  CONVENTION_KEYS,
  conventionsIn,
  givesPeriods,
  type ConventionKey,
  type OwnConventions,
} from './bondConventions';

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
  // Beside Market price, a plain Price is a model's, as in the table of a best fit.
  const isMarket = /^(market|mkt) price$/.test(words.join(' '));
  const nearness = isMarket ? -1 : side ? 1 : isPlain(header) ? 0 : 2;
  return 10 * BASES.indexOf(price) + nearness + (isEarlier ? 15 : 0);
}

type Key = 'maturity' | 'coupon' | 'price' | 'issuer' | 'currency' | ConventionKey;

export const BOND_COLUMNS: TableSchema<Key> = {
  columns: {
    maturity: {
      label: 'Maturity',
      holds: 'terms',
      meanings: [['Term'], ['Date']],
      words: /\b(matur\w*|mty|redemption|due)\b/,
      unless:
        /\b(issue\w*|original|dated|settle\w*|call|coupon|cpn|(interest|pay\w*) (period|tenor)|ex|div\w*|accrual|pric\w*|yield|ytm|value|amount)\b/,
    },
    coupon: {
      label: 'Coupon',
      holds: 'figures',
      meanings: [['Coupon'], ['Interest rate']],
      unless:
        /\b(freq\w*|first|type|dates?|accrued)\b|(coupon|cpn|interest) (period|interval|tenor)|(coupons|payments) ((a |per )?(year|yr|annum)|p ?a)|\bex\b|day ?count/,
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
    ...CONVENTION_COLUMNS,
  },
  expected: 'Maturity, Coupon and Price.',
};

export interface ListedBond {
  readonly maturity: Term;
  readonly coupon: number;
  /** Per 100. */
  readonly price: number;
  /** Those that its row gives, if any. */
  readonly conventions?: OwnConventions;
}

export interface Bonds {
  /** In the order given: a date cannot be set against a tenor before the settlement date is known. */
  readonly bonds: readonly ListedBond[];
  readonly prices: 'clean' | 'dirty';
  /** Coupons a year, where their header says. */
  readonly frequency?: number;
  /** Set where the bonds' own frequencies were given as the time between coupons. */
  readonly hasCouponPeriods?: boolean;
  readonly sources: readonly Readonly<
    Record<'maturity' | 'coupon' | 'price', string> & Partial<Record<ConventionKey, string>>
  >[];
}

/** Textbooks price bonds of 1,000, and give their coupons in money too. */
export const per100 = (price: ValueType<number>): ValueType<number> =>
  within(price, (x) => x < 500, 'per 100 of face value, as the coupon must be');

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
  const answer = dialogue.ask(
    {
      key,
      label,
      text: `The bonds are of ${groups.size.toLocaleString('en-US')} ${plural}; the second is${cell ? inCell(cell) : ` ${quoted(answers[1].label)}`}.`,
      cell,
      answers: [...answers, { value: EVERY_ROW, label: 'All of them, as one' }],
    },
    undefined,
    column.context.argument,
  );
  const chosen = groups.get(answer);
  if (!chosen) return table;
  dialogue.understand(`Only the bonds of ${chosen.label} are read.`);
  for (const row of unnamed) dialogue.notice(`Rows with no ${by} are left out`, addressOf(column, row));
  return table.only(chosen.rows);
}

/** Maturities, with any columns of conventions beside them. */
export type BondTerms = { readonly maturity: CellList } & Partial<Record<ConventionKey, CellList>>;

/** The bonds of lists that stand side by side, each with its place in them. One without a quote is skipped. */
export function bondsInLists(
  terms: BondTerms,
  coupons: CellList,
  quotes: CellList,
  quoteType: ValueType<number>,
): { bond: ListedBond; index: number }[] {
  const rows = pairedRows(terms.maturity, [onQuotedRows(coupons, quotes), quotes], LIMITS.quotes);
  noticeGaps(terms.maturity, quotes);
  checkTermUnit(terms.maturity);
  return rows.map(({ index, cells }) => {
    const maturity = readItem(terms.maturity, index, cells[0], term);
    const coupon = readItem(coupons, index, cells[1], couponRate);
    const price = readItem(quotes, index, cells[2], quoteType);
    const conventions = conventionsIn(terms, index, typeof maturity !== 'number');
    return {
      index,
      bond: { maturity, coupon, price, ...(Object.keys(conventions).length > 0 && { conventions }) },
    };
  });
}

function bondsIn(whole: FoundTable<Key>, dialogue: Dialogue): Bonds {
  const table = oneGroup(oneGroup(whole, 'issuer', dialogue), 'currency', dialogue);
  const [maturity, coupons, prices] = (['maturity', 'coupon', 'price'] as const).map((key) =>
    requiredColumn(table, key),
  );
  const rows = bondsInLists({ ...table.columns, maturity }, coupons, prices, per100(pricePer100));
  const { price: basis, text } = prices.header;
  if (basis === 'dirty') dialogue.understand(`The prices under ${quoted(text)} include accrued interest.`);
  if (basis === 'issue') dialogue.notice(`${quoted(text)} is read as the price today. Check that it is.`);
  const used = CONVENTION_KEYS.filter((key) =>
    rows.some(({ bond }) => bond.conventions?.[key] !== undefined),
  );
  for (const key of used)
    dialogue.understand(
      `Each bond takes its own ${CONVENTION_COLUMNS[key].label.toLowerCase()}, where it has one.`,
    );
  const keys = ['maturity', 'coupon', 'price', ...used] as const;
  return {
    bonds: rows.map(({ bond }) => bond),
    frequency: couponsAYear(coupons.header),
    hasCouponPeriods: table.columns.frequency && givesPeriods(table.columns.frequency.header),
    prices: basis === 'dirty' ? 'dirty' : 'clean',
    sources: rows.map(
      ({ index }) =>
        Object.fromEntries(
          keys.map((key) => [key, sourceOf(requiredColumn(table, key), index)]),
        ) as Bonds['sources'][number],
    ),
  };
}

export const BONDS: Schema<Bonds> = {
  *read(source, dialogue) {
    return bondsIn(yield* tableIn(BOND_COLUMNS, source, 'bonds', dialogue), dialogue);
  },
};

export const bondsOfArgument = (grid: Grid, context: ReadContext): Bonds =>
  bondsIn(findTable(BOND_COLUMNS, { grid }, context), context.dialogue);

const TERM_COLUMNS: TableSchema<keyof BondTerms> = {
  columns: { maturity: BOND_COLUMNS.columns.maturity, ...CONVENTION_COLUMNS },
  expected: 'Maturity.',
};

/** A list of maturities, or a table of bonds. Every row is kept, since other arguments' lists stand beside it. */
export function bondTermsOfArgument(grid: Grid, context: ReadContext): BondTerms {
  const used = usedPart(grid);
  if (used.length <= 1 || widthOf(used) <= 1) return { maturity: cellList(grid, context) };
  const frame = namedFrame({ grid: used }, [TERM_COLUMNS.columns.maturity]);
  if (frame?.cells.grid !== used || frame.start !== 1)
    throw refusal(
      context,
      'must be one row or one column, or a table whose first row has the header Maturity.',
    );
  const lists = Object.entries(placeColumns(TERM_COLUMNS, frame, context)).flatMap(([key, place]) =>
    place
      ? [
          [
            key,
            {
              ...cellList(
                used.map((row) => [row[place[0]]]),
                context,
              ),
              selected: grid.length - 1,
            },
          ],
        ]
      : [],
  );
  return Object.fromEntries(lists) as BondTerms;
}
