import { anyRecovery } from '../../read/values/recovery';
import * as decimals from '../../read/values/decimals';
import { readGenerator } from '../../read/schemas/transitionMatrix';
import { valueLando } from '../../engine/ratings/lando';
import { declare } from '../runner/declaration';
import { one, optional, whole } from '../runner/parameter';
import { field, table } from '../runner/result';
import { maturityInYears, process } from '../parameters';
import { RATING_FIELD } from './parameters';

export const lando = declare({
  name: 'RATING.LANDO',
  summary: 'Survival and zero-coupon prices by rating when a random factor scales the speed of migration.',
  formula:
    'The generator is x·G and the short rate is rate + loading·x, for a square-root factor x. Risky zero = e^(−rate·T)·E[exp((G′ − loading·I)·∫x)]·1, where G′ is G without default.',
  notes: [
    'Recovery is a fraction of the default-free zero: Price = R·default-free price + (1 − R)·100·risky zero.',
    'G need not have real or distinct eigenvalues. A factor with a start and level of 1 leaves the average speed that of G.',
  ],
  source: 'Lando (1998)',
  parameters: {
    generator: whole(
      'a matrix of yearly rates whose rows sum to 0, such as RATING.GENERATOR gives',
      'The rates of transition when the factor is 1.',
      readGenerator,
    ),
    maturity: maturityInYears,
    factor: process('The square-root process that scales the generator.'),
    rate: one(decimals.rate, 'The constant part of the short rate.'),
    recovery: one(anyRecovery, 'The fraction of the default-free value recovered on default.'),
    loading: optional(
      one(decimals.rate, 'What the short rate gains per unit of the factor; by default 0.'),
      0,
    ),
  },
  result: table({
    Rating: RATING_FIELD,
    Survival: field('probability', 'To maturity.'),
    'Default probability': field('probability', 'By maturity.', { synonyms: ['PD'] }),
    'Risky zero': field('factor', 'The value of 1 paid at maturity on survival.'),
    Price: field('price', 'Of the zero-coupon bond with recovery, per 100.'),
    Spread: field('spread', 'Its continuous yield less the default-free one.'),
    'Default-free price': field('price', 'Per 100.'),
  }),
  example: {
    args: [
      [
        ['From/to', 'A', 'B', 'C', 'D'],
        ['A', -0.11, 0.09, 0.015, 0.005],
        ['B', 0.06, -0.17, 0.09, 0.02],
        ['C', 0.01, 0.11, -0.23, 0.11],
      ],
      5,
      [[1, 0.5, 1, 0.6]],
      0.03,
      0.4,
      0.01,
    ],
    gives: { Survival: [0.940273, 0.858666, 0.656396], Price: [78.9807, 74.9918, 65.0729] },
  },
  *run(args) {
    const { rates, labels } = args.generator;
    const ratings = yield* valueLando({ ...args, generator: rates });
    return ratings.map((values, i) => ({
      Rating: labels[i],
      Survival: values.survival,
      'Default probability': values.defaultProbability,
      'Risky zero': values.riskyZero,
      Price: 100 * values.price,
      Spread: values.spread,
      'Default-free price': 100 * values.defaultFreePrice,
    }));
  },
});
