// A bond's coupon, whose header may say how often it is paid.
import { refusal, type ReadContext, type ValueType } from '../context';
import { quoted, type Cell } from '../grid';
import type { Header } from '../table/header';
import { inCell } from '../wording';
import { anyCoupon } from './decimals';
import { withoutFraction } from './quantity';

const FREQUENCIES = [
  [2, /\b((6|six) (m|months?)|half year|semester)\b/],
  [4, /\b((3|three) (m|months?)|quarter)\b/],
  [12, /\b(per|each) month\b/],
] as const;

/** The coupons a year. "Annual coupon" says only that the rate is for a year. */
export const couponsAYear = ({ compounding, words }: Header): number | undefined =>
  FREQUENCIES.find(([count, sign]) => count === compounding || sign.test(words.join(' ')))?.[0] ??
  (words.includes('annually') ? 1 : undefined);

const PER_PAYMENT = /\b(per|each) (payment|period|half|semester|quarter|month|[36]|six|three)|\bperiodic\b/;
const PER_YEAR = /\b(p a|pa|per (year|annum)|annuali[sz]ed|paid|payable|rate)\b/;

/** How many of the figures under a header make a year's coupon. */
function paymentsUnder(header: Header, cell: Cell, context: ReadContext): number {
  const said = header.words.join(' ');
  const count = couponsAYear(header);
  if (PER_PAYMENT.test(said)) {
    if (count) return count;
    throw refusal(context, `${quoted(header.text)} does not say how often it is paid. Give the rate a year.`);
  }
  // "Coupon (semiannual)" is a yearly rate, paid twice. "Semiannual coupon" is said of either.
  if (
    !count ||
    count === 1 ||
    PER_YEAR.test(said) ||
    !/(ly|annual|month|year| m) (coupon|cpn|interest)|payment/.test(said)
  )
    return 1;
  const { range, dialogue, argument } = context;
  const address = range?.addressOf(cell);
  const question = {
    key: 'couponPer',
    label: 'The coupons are',
    text: `${quoted(cell)}${inCell(address)}, under ${quoted(header.text)}, could be the rate a year or each payment.`,
    cell: address,
    answers: [
      { value: 'year', label: 'Rates a year' },
      { value: 'payment', label: `Each of ${count} payments a year` },
    ],
  } as const;
  return dialogue.ask(question, undefined, argument) === 'year' ? 1 : count;
}

export const couponRate: ValueType<number> = {
  ...anyCoupon,
  settingsOf: (header) => ({ frequency: couponsAYear(header) }),
  read(cell, context) {
    const header = context.range?.header;
    const plain = typeof cell === 'string' ? withoutFraction(cell) : cell;
    // Only percentages are written in eighths.
    const written = plain === cell ? cell : `${String(plain).replace('%', '')}%`;
    return anyCoupon.read(written, context) * (header ? paymentsUnder(header, cell, context) : 1);
  },
};
