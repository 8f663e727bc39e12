import { recovery } from '../../read/values/recovery';
import { spread } from '../../read/values/decimals';
import { date } from '../../read/values/dates';
import { isoText } from '../../engine/dates/day';
import { blaming, InputError } from '../../engine/errors';
import type { Imported } from '../../read/layouts/quotes/types';
import { curveFitter } from '../../sheets/models/curve/fit';
import type { CurveMarket } from '../../sheets/models/curve/fitNames';
import type { Market, Method } from '../../sheets/models/curve/request';
import { plain } from '../figures';
import { calendarOf, CURRENCY, discountInputs, RECOVERY, today } from '../inputs/common';
import { field, type Answers, type Inputs, type Texts } from '../inputs/input';
import { Given } from '../inputs/readAnswers';
import { readRates } from '../inputs/tables';
import type { Quotes } from './quoteDraft';

export const isStandard = ({ method }: Texts): boolean => method === 'standard contract';

const METHODS: Record<Method, [label: string, hint: string]> = {
  'exact legs': ['Exact legs', 'Quarterly premiums; default on any day.'],
  'standard contract': ['Standard contract', "ISDA's dated contract, as dealers quote it."],
  'annual table': ['Annual table', 'As in textbooks: all is paid at year end.'],
  'quarterly table': ['Quarterly table', 'The same, by quarter.'],
};

export function marketInputs({ kind, sets }: Pick<Quotes, 'kind' | 'sets'>): Inputs {
  const hasOwn = (key: 'recovery' | 'coupon'): boolean =>
    sets.length > 1 && sets.some((set) => set[key] !== undefined);
  const hint = (key: 'recovery' | 'coupon'): string | undefined =>
    hasOwn(key) ? 'For names that have none.' : undefined;
  return {
    method: {
      kind: 'choice',
      label: 'Contract',
      choices: Object.entries(METHODS).map(([value, [label, about]]) => ({ value, label, hint: about })),
    },
    tradeDate: field('Trade date', 'date', today(), { hint: 'Year-month-day.', when: isStandard }),
    currency: { ...CURRENCY, when: isStandard },
    ...discountInputs('5%'),
    recovery: { ...RECOVERY, hint: hint('recovery') },
    coupon: field('Running coupon', 'spread', '100bp', { hint: hint('coupon'), when: () => kind !== 'par' }),
  };
}

const hasDates = (sets: Quotes['sets']): boolean =>
  sets.some(({ terms }) => terms.some((term) => typeof term !== 'number'));

/** The answers that the source itself gives. */
export function suggestedBy({ sets, date: day }: Imported): Texts {
  const { recovery: ownRecovery, coupon } =
    sets.length === 1 ? sets[0] : { recovery: undefined, coupon: undefined };
  return {
    ...(day !== undefined && { tradeDate: isoText(day) }),
    ...((day !== undefined || hasDates(sets)) && { method: 'standard contract' }),
    ...(ownRecovery !== undefined && { recovery: `${plain(ownRecovery * 100, 15)}%` }),
    ...(coupon !== undefined && { coupon: `${plain(coupon * 1e4, 15)}bp` }),
  };
}

/** The market of the textbook example. */
export const EXAMPLE_MARKET: Texts = {
  method: 'annual table',
  discounting: 'flat',
  rate: '5%',
  recovery: '40%',
};

/** Throws an `InputError` whose argument is the key of the input at fault. */
export function readMarket(quotes: Quotes, answers: Answers): CurveMarket {
  const given = new Given(marketInputs(quotes), answers);
  const { texts } = given;
  if (!isStandard(texts) && hasDates(quotes.sets))
    throw new InputError('method', 'These quotes have maturity dates, which need the standard contract.');
  const rates = given.table('rates');
  const meaning = rates?.columns[1].meaning ?? 'Zero rate';
  if (!isStandard(texts) && !/^(Zero|Forward|Discount) /.test(meaning))
    throw new InputError(
      'rates',
      `${meaning} quotes need the standard contract. Choose it, or say that the values are zero rates.`,
    );

  const tradeDate = given.optional('tradeDate', date);
  const market: Market = {
    method: texts.method as Method,
    quote: quotes.kind,
    discount: readRates(given, tradeDate),
    ...(isStandard(texts) && { tradeDate, calendar: calendarOf(texts.currency) }),
  };
  blaming(rates ? 'rates' : 'rate', () => curveFitter(market));
  return { market, recovery: given.value('recovery', recovery), coupon: given.optional('coupon', spread) };
}
