import { MOST_STEPS } from '../../engine/bonds/bestFit';
import type { Basis } from '../../engine/bonds/couponDates';
import type { ExCalendar } from '../../engine/bonds/couponShares';
import { isoText } from '../../engine/dates/day';
import { dateOfTerm, termText, type Term } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import { byHeaders } from '../../read/recognise';
import {
  CONVENTION_COLUMNS,
  exDividendDays,
  holdsDates,
  type ConventionKey,
} from '../../read/schemas/bondConventions';
import { BOND_COLUMNS, BONDS, type Bonds } from '../../read/schemas/bonds';
import { YIELD_COLUMNS, YIELDS } from '../../read/schemas/yields';
import { date } from '../../read/values/dates';
import { wholeNumber } from '../../read/values/numbers';
import {
  bondPriceModel,
  bondYieldModel,
  DAY_COUNTS,
  ownConventions,
  type BondPriceInputs,
  type BondYieldInputs,
} from '../../sheets/models/bonds';
import { runModel } from '../../sheets/models/model';
import { bondPriceExercise } from '../../sheets/solver/bondPrices';
import { bondYieldExercise } from '../../sheets/solver/bondYields';
import { discountInputs, discountOf, NEGATIVE, negativeOf, RECOVERY } from '../inputs/common';
import { briefText } from '../inputs/fieldText';
import { choice, field, range, type Inputs, type ShownTable, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { bondQueries } from '../plausibility/results';
import type { Form } from './form';
import { MENU } from '../menu';

const isPrices = ({ source }: Texts): boolean => source === 'prices';
const isYields = (texts: Texts): boolean => !isPrices(texts);
const isDated = (texts: Texts): boolean => isPrices(texts) && texts.tradeDate.trim() !== '';
const hasExDividend = (texts: Texts): boolean => isDated(texts) && texts.exDividendDays.trim() !== '';

const forPrices = (inputs: Inputs): Inputs =>
  Object.fromEntries(
    Object.entries(inputs).map(([key, input]) => [
      key,
      { ...input, when: (texts: Texts) => isPrices(texts) && (input.when?.(texts) ?? true) },
    ]),
  );

const yieldInputs = (given: Given): BondYieldInputs => ({
  ...given.table(YIELDS),
  recovery: given.number('recovery'),
  negative: negativeOf(given),
});

function conventionText(key: ConventionKey, value: number | undefined): string {
  if (value === undefined) return '';
  if (key === 'basis') return DAY_COUNTS[value];
  return holdsDates(key) ? isoText(value) : String(value);
}

function shownBonds({ bonds: list, prices }: Bonds): ShownTable {
  const own = ownConventions(list);
  return {
    header: [
      'Maturity',
      'Coupon',
      prices === 'dirty' ? 'Dirty price' : 'Clean price',
      ...own.map((key) => CONVENTION_COLUMNS[key].label),
    ],
    rows: list.map(({ maturity, coupon, price, conventions }) => [
      termText(maturity),
      briefText(coupon, 'rate'),
      briefText(price, 'price'),
      ...own.map((key) => conventionText(key, conventions?.[key])),
    ]),
  };
}

function priceInputs(given: Given): BondPriceInputs {
  const { texts } = given;
  const tradeDate = given.optional('tradeDate');
  const { bonds: list, prices, frequency, sources, hasCouponPeriods } = given.table(BONDS);
  if (frequency && frequency !== Number(texts.frequency))
    throw new InputError(
      'frequency',
      `Choose ${frequency}, as the coupons' header says, or change that header.`,
    );
  if (tradeDate === undefined && list.some(({ maturity }) => typeof maturity !== 'number'))
    throw new InputError('tradeDate', 'Enter it, since the maturities are dates.');
  // The curve stands beside the bonds on the sheet, and runs from the shortest.
  const due = (term: Term): number => (tradeDate === undefined ? Number(term) : dateOfTerm(term, tradeDate));
  const order = [...list.keys()].sort((a, b) => due(list[a].maturity) - due(list[b].maturity));
  return {
    bonds: order.map((i) => list[i]),
    sources: order.map((i) => sources[i]),
    hasCouponPeriods,
    prices,
    frequency: Number(texts.frequency) as BondPriceInputs['frequency'],
    tradeDate,
    basis: isDated(texts) && texts.basis !== '0' ? (Number(texts.basis) as Basis) : undefined,
    exDividendDays: given.optional('exDividendDays'),
    exCalendar: hasExDividend(texts) ? (texts.ex_calendar as ExCalendar) : undefined,
    fit: texts.fit === 'best' ? 'best' : undefined,
    steps: given.optional('steps'),
    discount: discountOf(given),
    recovery: given.number('recovery'),
    negative: negativeOf(given),
  };
}

export const bonds: Form = {
  ...MENU.bonds,
  sheetName: 'Bond defaults',
  about: 'Risk-neutral default probabilities: the whole of the spread is put down to default.',
  steps: {
    Bonds: {
      source: choice('Start from', { prices: 'Bond prices', yields: 'Yields' }, { isNarrow: true }),
      tradeDate: field('Settlement date', date, 'date', '', {
        isOptional: true,
        hint: 'If maturities are dates.',
        when: isPrices,
      }),
      bonds: range(
        'Bonds of one issuer',
        BONDS,
        [
          ['Maturity', 'Coupon', 'Price'],
          ['1Y', '5%', 100.1],
          ['3Y', '5.5%', 101],
          ['5Y', '6%', 102.4],
          ['10Y', '6%', 100.5],
        ],
        {
          hint: 'Maturity, coupon and price per 100. Add an Issue date column for a short first coupon.',
          shown: shownBonds,
          suits: byHeaders(BOND_COLUMNS),
          when: isPrices,
        },
      ),
      yields: range(
        'Yields',
        YIELDS,
        [
          ['Term', 'Default-free', 'Risky'],
          ['1Y', '5%', '5.25%'],
          ['2Y', '5%', '5.5%'],
          ['3Y', '5%', '5.7%'],
          ['5Y', '5%', '5.95%'],
        ],
        {
          hint: "Term, the default-free yield and the issuer's.",
          shown: ({ yields }) => ({
            header: ['Term', 'Default-free', 'Risky'],
            rows: yields.map(({ term, riskFree, risky }) => [
              termText(term),
              briefText(riskFree, 'rate'),
              briefText(risky, 'rate'),
            ]),
          }),
          suits: byHeaders(YIELD_COLUMNS),
          when: isYields,
        },
      ),
      fit: {
        kind: 'choice',
        label: 'Fit',
        isNarrow: true,
        choices: [
          { value: 'exact', label: 'Every price', action: 'Fit every price' },
          { value: 'best', label: 'Best fit', action: 'Use a best fit' },
        ],
        when: isPrices,
      },
      steps: field('Steps in the curve', wholeNumber(1, MOST_STEPS), 'count', '', {
        isOptional: true,
        hint: 'Empty: one per maturity.',
        when: (texts) => isPrices(texts) && texts.fit === 'best',
      }),
      negative: NEGATIVE,
    },
    Market: {
      ...forPrices({
        ...discountInputs('4%'),
        frequency: {
          kind: 'choice',
          label: 'Coupons a year',
          isNarrow: true,
          choices: ['2', '1', '4', '12'].map((value) => ({ value, label: value })),
        },
        basis: choice('Day count', Object.fromEntries(DAY_COUNTS.entries()), {
          isNarrow: true,
          when: isDated,
        }),
        exDividendDays: field('Ex-dividend days', exDividendDays, 'count', '', {
          isOptional: true,
          hint: '7 for gilts.',
          when: isDated,
        }),
        ex_calendar: choice(
          'Days counted',
          { london: 'UK business', weekends: 'Weekdays', none: 'All days' },
          { isNarrow: true, when: hasExDividend },
        ),
      }),
      recovery: RECOVERY,
    },
  },
  fill: (given, sheet) =>
    isYields(given.texts)
      ? runModel(bondYieldModel, yieldInputs(given), sheet)
      : runModel(bondPriceModel, priceInputs(given), sheet),
  exercise: (given) =>
    isYields(given.texts) ? bondYieldExercise(yieldInputs(given)) : bondPriceExercise(priceInputs(given)),
  queries: bondQueries,
};
