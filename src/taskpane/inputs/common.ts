// Inputs that several wizards share.
import type { Calendar } from '../../engine/dates/calendar';
import { dayOf, isoText } from '../../engine/dates/day';
import { termText } from '../../engine/dates/term';
import { byHeaders } from '../../read/recognise';
import { RATES } from '../../read/schemas/rates';
import { RATE_TABLE } from '../../read/schemas/rateTables';
import { date } from '../../read/values/dates';
import { flatRate } from '../../read/values/decimals';
import { recovery } from '../../read/values/recovery';
import { ratesHeader, type Rates } from '../../sheets/models/rates';
import { briefText } from './fieldText';
import { choice, field, range, type FieldInput, type Inputs, type Texts } from './input';
import type { Given } from './readAnswers';

const isCurve = ({ discounting }: Texts): boolean => discounting === 'curve';

const DISCOUNT_CURVE = range(
  'Discount curve',
  RATE_TABLE,
  [
    ['Term', 'Zero rate'],
    ['1Y', '3.6%'],
    ['2Y', '3.5%'],
    ['5Y', '3.7%'],
    ['10Y', '4%'],
  ],
  {
    hint: 'Terms beside zero rates, forward rates, par yields, discount factors or swap quotes.',
    shown: (curve) => ({
      header: ['Term', ratesHeader(curve)],
      rows: curve.points.map(({ term, value }) => [
        termText(term),
        briefText(value, curve.kind === 'Discount factor' ? 'factor' : 'rate'),
      ]),
    }),
    suits: byHeaders(RATES),
    isDated: true,
    feeds: 'discount',
    when: isCurve,
  },
);

/** Exactly one of `rate` and `rates` is in use. */
export const discountInputs = (rate: string): Inputs => ({
  discounting: choice('Discounting', { flat: 'A flat rate', curve: 'A curve' }, { isNarrow: true }),
  rate: field('Interest rate', flatRate, 'rate', rate, {
    hint: 'Continuous.',
    feeds: 'discount',
    when: (texts) => !isCurve(texts),
  }),
  rates: DISCOUNT_CURVE,
});

/** Of `discountInputs`. */
export const discountOf = (given: Given): Rates =>
  isCurve(given.texts) ? given.table(RATE_TABLE) : given.number('rate');

export const RECOVERY = field('Recovery', recovery, 'probability', '40%');

export const CURRENCY = choice(
  'Currency',
  { USD: 'USD', EUR: 'EUR', GBP: 'GBP', JPY: 'JPY', other: 'Other' },
  { isNarrow: true, hint: 'Sets the holidays.' },
);

export const calendarOf = (currency: string): Calendar =>
  currency === 'USD' ? 'NYM' : currency === 'JPY' ? 'TYO' : 'weekends';

/** By the user's own clock. It is written as a constant, so that a sheet does not change from day to day. */
function today(): string {
  const now = new Date();
  return isoText(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}

export const tradeDateField = (): FieldInput =>
  field('Trade date', date, 'date', today(), { hint: 'Year-month-day.' });
