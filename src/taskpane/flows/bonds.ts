import { recovery } from '../../read/values/recovery';
import { date } from '../../read/values/dates';
import {
  bondPriceModel,
  bondYieldModel,
  type BondPriceInputs,
  type BondYieldInputs,
} from '../../sheets/models/bonds';
import { runModel } from '../../sheets/models/model';
import { discountInputs, RECOVERY, TERM_COLUMN } from '../inputs/common';
import { choice, column, field, range, type Inputs, type Texts } from '../inputs/input';
import { readBonds, readRates, readYields } from '../inputs/tables';
import type { Form } from './form';

const CONVENTIONS: Readonly<Record<string, BondYieldInputs['convention']>> = {
  zero: { yields: 'zero' },
  annualZero: { compounding: 1 },
  par: { yields: 'par' },
  semiannualPar: { yields: 'par', frequency: 2 },
};

const isPrices = ({ source }: Texts): boolean => source === 'prices';
const isYields = (texts: Texts): boolean => !isPrices(texts);

const forPrices = (inputs: Inputs): Inputs =>
  Object.fromEntries(
    Object.entries(inputs).map(([key, input]) => [
      key,
      { ...input, when: (texts: Texts) => isPrices(texts) && (input.when?.(texts) ?? true) },
    ]),
  );

export const bonds: Form = {
  title: 'Default from bonds',
  summary: 'Probabilities from prices or yields',
  icon: 'bond',
  sheetName: 'Bond defaults',
  about: 'Risk-neutral default probabilities: the whole of the spread is put down to default.',
  steps: {
    Bonds: {
      source: choice('Start from', { prices: 'Bond prices', yields: 'Yields' }),
      bonds: range(
        'Bonds of one issuer',
        [
          ['Maturity', 'Coupon', 'Price'],
          ['1Y', '5%', 100.1],
          ['3Y', '5.5%', 101],
          ['5Y', '6%', 102.4],
          ['10Y', '6%', 100.5],
        ],
        {
          hint: 'Maturity, coupon and clean price per 100.',
          columns: [
            { ...TERM_COLUMN, label: 'Maturity' },
            column('Coupon', 'rate', /coupon|cpn/i),
            column('Price', 'price', /price|px|clean/i),
          ],
          when: isPrices,
        },
      ),
      yields: range(
        'Yields',
        [
          ['Term', 'Default-free', 'Risky'],
          ['1Y', '5%', '5.25%'],
          ['2Y', '5%', '5.5%'],
          ['3Y', '5%', '5.7%'],
          ['5Y', '5%', '5.95%'],
        ],
        {
          hint: "Term, the default-free yield and the issuer's.",
          columns: [
            TERM_COLUMN,
            column('Default-free yield', 'rate', /free|treas|gov|swap|bench/i),
            column('Risky yield', 'rate', /risky|corp|issuer/i),
          ],
          when: isYields,
        },
      ),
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
        tradeDate: field('Settlement date', 'date', '', {
          isOptional: true,
          hint: 'If maturities are dates.',
        }),
      }),
      convention: choice(
        'The yields are',
        {
          zero: 'Zero rates, continuous',
          annualZero: 'Zero rates, annual',
          par: 'Par yields, annual',
          semiannualPar: 'Par yields, semiannual',
        },
        { when: isYields },
      ),
      recovery: RECOVERY,
    },
  },
  fill(given, sheet) {
    const { texts } = given;
    const shared = { recovery: given.value('recovery', recovery) };
    if (isYields(texts)) {
      const yields = readYields(given, 'yields');
      return runModel(
        bondYieldModel,
        { yields, convention: CONVENTIONS[texts.convention], ...shared },
        sheet,
      );
    }
    const tradeDate = given.optional('tradeDate', date);
    const inputs: BondPriceInputs = {
      bonds: readBonds(given, 'bonds', tradeDate),
      prices: 'clean',
      frequency: Number(texts.frequency) as BondPriceInputs['frequency'],
      tradeDate,
      discount: readRates(given, tradeDate),
      ...shared,
    };
    return runModel(bondPriceModel, inputs, sheet);
  },
};
