import { termText } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import { byHeaders } from '../../read/recognise';
import { BOND_COLUMNS, BONDS } from '../../read/schemas/bonds';
import { YIELD_COLUMNS, YIELDS } from '../../read/schemas/yields';
import { date } from '../../read/values/dates';
import {
  bondPriceModel,
  bondYieldModel,
  type BondPriceInputs,
  type BondYieldInputs,
} from '../../sheets/models/bonds';
import { runModel } from '../../sheets/models/model';
import { bondPriceExercise } from '../../sheets/solver/bondPrices';
import { bondYieldExercise } from '../../sheets/solver/bondYields';
import { discountInputs, discountOf, NEGATIVE, negativeOf, RECOVERY } from '../inputs/common';
import { briefText } from '../inputs/fieldText';
import { choice, field, range, type Inputs, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { bondQueries } from '../plausibility/results';
import type { Form } from './form';
import { MENU } from '../menu';

const isPrices = ({ source }: Texts): boolean => source === 'prices';
const isYields = (texts: Texts): boolean => !isPrices(texts);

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

function priceInputs(given: Given): BondPriceInputs {
  const tradeDate = given.optional('tradeDate');
  const { bonds: list, prices, frequency, sources } = given.table(BONDS);
  if (frequency && frequency !== Number(given.texts.frequency))
    throw new InputError(
      'frequency',
      `Choose ${frequency}, as the coupons' header says, or change that header.`,
    );
  if (tradeDate === undefined && list.some(({ maturity }) => typeof maturity !== 'number'))
    throw new InputError('tradeDate', 'Enter it, since the maturities are dates.');
  return {
    bonds: list,
    sources,
    prices,
    frequency: Number(given.texts.frequency) as BondPriceInputs['frequency'],
    tradeDate,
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
          hint: 'Maturity, coupon and price per 100.',
          shown: ({ bonds: list, prices }) => ({
            header: ['Maturity', 'Coupon', prices === 'dirty' ? 'Dirty price' : 'Clean price'],
            rows: list.map(({ maturity, coupon, price }) => [
              termText(maturity),
              briefText(coupon, 'rate'),
              briefText(price, 'price'),
            ]),
          }),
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
