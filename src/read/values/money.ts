// Amounts of money and bond prices, as desks write them.
import { unclearMarkOf, withClearMark } from './decimalMark';
import { brief } from '../../engine/errors';
import { refusal, type ReadContext, type ValueType } from '../context';
import { quoted, type Cell } from '../grid';
import { CURRENCIES } from '../table/vocabulary';
import { inCell } from '../wording';
import { headedAs, readQuantity, within } from './numbers';
import { parseQuantity, shifted } from './quantity';
import { readTwoWay } from './twoWay';

const MONEY =
  /^(?<open>\(?)(?<sign>[-+−]?)(?<before>[a-z]{0,3}[$€£¥]?)(?<late>[-−(]?)(?<digits>[\d.,']+)(?<multiple>k|mm?|mn|mio|millions?|thousands?|bn|billions?)?(?<after>[$€£¥]|[a-z]{3})?(?<close>\)?)(?<trailing>-?)$/;
const PLACES: Readonly<Record<string, number>> = { k: 3, t: 3, m: 6, b: 9 };

export interface Money {
  readonly value: number;
  /** Set if the text has its own, as 10MM does. */
  readonly multiple?: string;
}

const isCurrency = (text: string): boolean => text === '' || /[$€£¥]/.test(text) || CURRENCIES.has(text);

/** Reads $10,000,000.00, 10.000.000,00, (2,500,000), EUR 5mn or 10MM. No amount has three decimals after a comma. */
export function parseMoney(text: string): Money | undefined {
  if (text.length > 64 || /\d\s+(?!\d{3}(\D|$))\d/.test(text)) return undefined;
  const parts = MONEY.exec(text.toLowerCase().replace(/\s/g, '').replaceAll('’', "'"))?.groups;
  if (!parts || !isCurrency(parts.before) || !isCurrency(parts.after ?? '')) return undefined;
  const isBracketed = parts.open !== '' || parts.late === '(';
  const minuses = [parts.sign, parts.late, parts.trailing].filter((mark) => /[-−]/.test(mark)).length;
  if (isBracketed !== (parts.close !== '') || minuses + Number(isBracketed) > 1) return undefined;
  const written = parseQuantity(parts.digits);
  const quantity = written === 'ambiguous' ? parseQuantity(parts.digits.replace(',', '')) : written;
  if (typeof quantity !== 'object') return undefined;
  const size = shifted(quantity.value, parts.multiple ? PLACES[parts.multiple[0]] : 0);
  return { value: isBracketed || minuses > 0 ? -size : size, multiple: parts.multiple };
}

/** Whether it is text such as 10MM, which no header's multiple applies to. */
export const hasOwnMultiple = (cell: Cell): boolean =>
  typeof cell === 'string' && parseMoney(cell)?.multiple !== undefined;

const SIGNED_CURRENCIES = new Map(
  Object.entries({
    USD: 'us$',
    CAD: 'c$ ca$ can$',
    AUD: 'a$ au$',
    NZD: 'nz$',
    HKD: 'hk$',
    SGD: 's$ sg$',
    BRL: 'r$',
    MXN: 'mx$',
    JPY: 'jp¥',
    CNY: 'cn¥',
    EUR: '€',
    GBP: '£',
  }).flatMap(([code, signs]) => signs.split(' ').map((sign) => [sign, code])),
);

/** The currency that some text names by a sign, as in €5 or US$ 5. Several share a bare $ or ¥, so those name none. */
export const currencyOfSign = (text: string): string | undefined =>
  SIGNED_CURRENCIES.get(/[€£]|\b[a-z]{1,3}[$¥]/.exec(text.toLowerCase())?.[0] ?? '');

/** The currency that an amount is written in, as in EUR 5mn or US$ 5,000,000. */
export function currencyOfAmount(cell: Cell): string | undefined {
  if (typeof cell !== 'string' || !/[a-z€£]/i.test(cell) || !parseMoney(cell)) return undefined;
  const text = cell.toLowerCase();
  return [...CURRENCIES].find((code) => text.includes(code))?.toUpperCase() ?? currencyOfSign(text);
}

function readMoney(cell: Cell, context: ReadContext): Money {
  const shown = unclearMarkOf(cell) === ',' ? context.range?.marks.shown : undefined;
  const hasDecimalComma = shown?.has('comma') && !shown.has('point');
  const money =
    typeof cell === 'string' ? parseMoney(hasDecimalComma ? withClearMark(cell, 'comma') : cell) : undefined;
  if (money?.multiple === 'm')
    throw refusal(context, `the M in ${quoted(cell)} can mean thousands or millions. Write k or MM.`, cell);
  return money ?? readQuantity(cell, context);
}

/** Large enough for any currency, and small enough for its square to be finite. */
const bounded = (type: ValueType<number>): ValueType<number> =>
  within(type, (x) => Math.abs(x) <= 1e100, 'at most 1e100 in size');

/** One of several amounts that only count against each other, so that a header's multiple is their unit. */
export const relativeAmount: ValueType<number> = {
  accepts: 'an amount',
  isRelative: true,
  read(cell, context) {
    const { value, multiple } = readMoney(cell, context);
    return multiple ? value : value * (context.range?.multiple ?? 1);
  },
};

/** Whether a bare amount is too large to share the `unit` that a header gives to an amount of `headed`. */
export const isOutOfScale = (bare: number, headed: number, unit: number): boolean =>
  bare > 30 * headed * Math.sqrt(unit);

/**
 * Amounts headed alike, as "Assets (MM)" and "Debt (MM)", stay in that unit, and so do bare ones beside them.
 * Where the units differ, each is multiplied out.
 */
export function settleMultiples(amounts: readonly { cell: Cell; context: ReadContext }[]): void {
  const given = amounts.flatMap(({ cell, context }) => {
    const money = typeof cell === 'string' ? parseMoney(cell) : { value: Number(cell) };
    const unit = money?.multiple ? 1 : context.range?.header?.multiple;
    return money?.value ? [{ size: Math.abs(money.value), unit, context }] : [];
  });
  const [first] = given.filter(({ unit }) => unit !== undefined);
  if (!first?.unit) return;
  const differ = given.some(({ unit = first.unit }) => unit !== first.unit);
  if (differ) for (const { unit, context } of given) if (context.range) context.range.multiple = unit;
  if (first.unit === 1 && !differ) return;
  const isOdd = (size: number): boolean => differ || isOutOfScale(size, first.size, first.unit ?? 1);
  const bare = given.find(({ unit, size }) => unit === undefined && isOdd(size));
  if (bare)
    throw refusal(
      bare.context,
      `${brief(bare.size)} may not be in the unit of ${first.context.argument}, whose header gives one. Give all amounts in one unit, or write them as 10MM.`,
    );
}

/** Under a header such as "Notional (MM)", 10 is ten million. */
export const amount = bounded({
  accepts: 'an amount, such as 10000000 or 10MM',
  read(cell, context) {
    const { value, multiple } = readMoney(cell, context);
    return multiple ? value : value * (context.range?.header?.multiple ?? 1);
  },
});

export const positive = (type: ValueType<number>): ValueType<number> =>
  within({ ...type, accepts: `${type.accepts}, above 0` }, (x) => x > 0, 'above 0');

export const nonNegative = (type: ValueType<number>): ValueType<number> =>
  within({ ...type, accepts: `${type.accepts}, 0 or more` }, (x) => x >= 0, '0 or more');

export const exposure = headedAs(nonNegative(amount), 'an amount', ['Notional', 'Price']);

/** A cell that shows 99% holds 0.99, and no bond that still trades is priced between these per 100. */
const NEAR_ONE = [0.25, 1.6];

/** What a bare price is multiplied by to be per 100. */
function priceFactor(value: number, cell: Cell, { range, dialogue, argument }: ReadContext): number {
  const largest = Math.max(range?.largest ?? 0, value);
  if (value < NEAR_ONE[0] || largest > NEAR_ONE[1]) return 1;
  const address = range?.addressOf(cell);
  const question = {
    key: `unit:${range?.provenance?.label ?? 'Price'}`,
    label: 'Prices are',
    text: `${brief(value)}${inCell(address)} is too low for a price per 100: ${brief(100 * value)}% of face is ${brief(100 * value)}.`,
    cell: address,
    answers: [
      { value: 'decimal', label: 'Per 1 of face: 0.99 is 99' },
      { value: 'percent', label: 'Per 100 of face' },
    ],
  } as const;
  if (dialogue.isFormula)
    throw dialogue.doubt(
      question,
      argument,
      `Multiply the prices by 100, or write a true ${brief(value)} as the text "${brief(value)}%".`,
    );
  return dialogue.ask(question, undefined, argument) === 'decimal' ? 100 : 1;
}

/** 99-16+, in 32nds. */
function priceIn32nds(text: string): number | undefined {
  const [, whole, ticks, half] = /^\s*(\d{2,3})-([0-2]\d|3[01])(\+?)\s*$/.exec(text) ?? [];
  // 25-27 is more likely a bid and an ask.
  return Number(whole) >= 32 ? Number(whole) + (Number(ticks) + (half ? 0.5 : 0)) / 32 : undefined;
}

/** A price per 100. Vendors write it with a percent sign, which then means "of face". */
export const anyPrice = within(
  {
    accepts: 'a price per 100',
    settingsOf: ({ price }) => ({ price: price === 'dirty' ? price : undefined }),
    read(cell, context) {
      const money = typeof cell === 'string' && /[$€£¥]/.test(cell) ? parseMoney(cell) : undefined;
      if (money) return money.value;
      const fractional = typeof cell === 'string' ? priceIn32nds(cell) : undefined;
      if (fractional) return fractional;
      const mark = /^\s*\d,/.test(String(cell)) ? undefined : 'decimal';
      return readTwoWay(cell, (figure) => {
        const { value, unit } = readQuantity(figure, context, mark);
        return unit === undefined ? value * priceFactor(value, cell, context) : shifted(value, 2);
      });
    },
  },
  (x) => x > 0,
  'above 0',
);

export const pricePer100 = headedAs(anyPrice, 'a price per 100', ['Price']);

/** The final price of an auction, per 100. It may be 0 or a fraction of a point, so its size settles nothing. */
export const auctionPrice: ValueType<number> = {
  accepts: 'a price per 100, such as 8.625',
  read(cell, context) {
    const { value, unit } = readQuantity(cell, context, 'decimal');
    if (value < 0) throw refusal(context, `must be 0 or more, not ${quoted(cell)}.`, cell);
    if (unit !== undefined) return shifted(value, 2);
    if (value === 0 || value >= 1) return value;
    throw refusal(
      context,
      `${brief(value)} could be a price per 100 or a cell that shows ${brief(100 * value)}%. Write ${value < 0.01 ? `the text "${brief(100 * value)}%"` : brief(100 * value)}, or for a true ${brief(value)} the text "${brief(value)}%".`,
      cell,
    );
  },
};
