import { nonNegative, relativeAmount } from '../../read/values/money';
import * as decimals from '../../read/values/decimals';
import { valueBlackCox } from '../../engine/firm/blackCox';
import { declare } from '../runner/declaration';
import { one, optional, type Parameter } from '../runner/parameter';
import { field, ON_REQUEST, record } from '../runner/result';
import { DEBT_FIELD, DEFAULT_FIELD, FIRM_PARAMETERS, optionalPayout, SPREAD_FIELD } from './parameters';

const recovered = (when: string): Parameter<number> =>
  optional(
    one(decimals.probability, `The fraction of the assets that creditors get ${when}; by default 1.`),
    1,
  );

export const blackCox = declare({
  name: 'FIRM.BLACKCOX',
  summary: 'Values zero-coupon debt when the firm defaults as soon as its assets reach a barrier.',
  formula:
    'Barrier probability = N((ln h − mT)/(σ√T)) + h^(2m/σ²)·N((ln h + mT)/(σ√T)), where h is today’s barrier over the assets and m = r − payout − σ²/2 − barrierGrowth.',
  notes: [
    'At time t the barrier is barrier·e^(−barrierGrowth·(T − t)). It must be below the assets today, and at most the debt at maturity. A barrier of 0 gives Merton’s model.',
    'The recoveries are fractions of the assets at default, not of face, and not costs.',
    'If the barrier is above the discounted debt, creditors can gain from an early default, and the spread may be negative.',
  ],
  source: 'Black and Cox (1976)',
  parameters: {
    ...FIRM_PARAMETERS,
    barrier: one(nonNegative(relativeAmount), 'The level of the barrier at maturity.'),
    barrierGrowth: optional(one(decimals.rate, 'The yearly growth of the barrier; by default 0.'), 0),
    payout: optionalPayout,
    recoveryAtMaturity: recovered('on default at maturity'),
    recoveryAtBarrier: recovered('at the barrier'),
  },
  result: record({
    Debt: DEBT_FIELD,
    Spread: SPREAD_FIELD,
    'Default probability': DEFAULT_FIELD,
    'Barrier probability': field('probability', 'Of reaching the barrier by maturity.'),
    Equity: field('amount', 'The down-and-out call on the assets, without the payouts.', ON_REQUEST),
  }),
  example: {
    args: [100, 80, 5, 0.25, 0.05, 65, 0.03, 0.02, 0.8, 0.7],
    gives: {
      Debt: 51.836,
      Spread: 0.0367884,
      'Default probability': 0.430385,
      'Barrier probability': 0.391241,
    },
  },
  run(args) {
    const values = valueBlackCox(args);
    return {
      Debt: values.debt,
      Spread: values.spread,
      'Default probability': values.defaultProbability,
      'Barrier probability': values.barrierProbability,
      Equity: values.equity,
    };
  },
});
