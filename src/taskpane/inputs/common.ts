// Inputs that several wizards share.
import { parseHeader } from '../../read/table/header';
import { rateKindOf } from '../../read/schemas/rates';
import { NAMED_CURVES } from '../../engine/curves/swapCurve';
import type { Calendar } from '../../engine/dates/calendar';
import { dayOf, isoText } from '../../engine/dates/day';
import { choice, column, field, range, type ColumnSpec, type Inputs, type Texts } from './input';

export const TERM_COLUMN = column('Term', 'years', /term|tenor|matur|year|time/i);

const DISCOUNT_COLUMN: ColumnSpec = {
  label: 'Values',
  format: 'rate',
  matches: (header) => rateKindOf(parseHeader(header)) !== undefined,
  meanings: {
    formats: {
      'Zero rate': 'rate',
      'Forward rate': 'rate',
      'Discount factor': 'factor',
      ...Object.fromEntries(['Swap rate', ...Object.keys(NAMED_CURVES)].map((name) => [name, 'rate'])),
    },
    ofHeader: (header) => rateKindOf(parseHeader(header)),
  },
};

const isCurve = ({ discounting }: Texts): boolean => discounting === 'curve';

/** Exactly one of `rate` and `rates` is in use. */
export const discountInputs = (rate: string): Inputs => ({
  discounting: choice('Discounting', { flat: 'A flat rate', curve: 'A curve' }, { isNarrow: true }),
  rate: field('Interest rate', 'rate', rate, {
    hint: 'Continuous.',
    feeds: 'discount',
    when: (texts) => !isCurve(texts),
  }),
  rates: range(
    'Discount curve',
    [
      ['Term', 'Zero rate'],
      ['1Y', '3.6%'],
      ['2Y', '3.5%'],
      ['5Y', '3.7%'],
      ['10Y', '4%'],
    ],
    {
      hint: 'Terms beside zero rates, forward rates, discount factors or swap quotes.',
      columns: [TERM_COLUMN, DISCOUNT_COLUMN],
      feeds: 'discount',
      when: isCurve,
    },
  ),
});

export const RECOVERY = field('Recovery', 'probability', '40%');

export const CURRENCY = choice(
  'Currency',
  { USD: 'USD', EUR: 'EUR', GBP: 'GBP', JPY: 'JPY', other: 'Other' },
  { isNarrow: true, hint: 'Sets the holidays.' },
);

export const calendarOf = (currency: string): Calendar =>
  currency === 'USD' ? 'NYM' : currency === 'JPY' ? 'TYO' : 'weekends';

/** By the user's own clock. It is written as a constant, so that a sheet does not change from day to day. */
export function today(): string {
  const now = new Date();
  return isoText(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}
