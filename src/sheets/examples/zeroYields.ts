import { bondYieldModel } from '../models/bonds';
import { comparisons } from './comparison';
import { example } from './example';
import { SURVEY } from './sources';

export const zeroYields = example({
  title: 'Default from zero yields',
  group: 'Bonds and recovery',
  summary: 'What a yield spread says of default',
  lesson:
    'A risky zero-coupon bond costs less than a safe one, and the shortfall is the loss that the market expects. Divide it by the loss on default, 1 − recovery, and you have the probability of default by that maturity. Differences give each year’s share; dividing by survival to its start gives the risk to a firm that has come that far.',
  source: `Model: Jarrow and Turnbull (1995). Published figures: Table 1.3 of ${SURVEY}. Yields are compounded continuously, and recovery is of the default-free value.`,
  inputs: {
    yields: [0.0525, 0.055, 0.057, 0.0585, 0.0595].map((risky, i) => ({
      term: i + 1,
      riskFree: 0.05,
      risky,
    })),
    recovery: 0,
  },
  model: bondYieldModel,
  printed: ({ curve }) => [
    ...comparisons(
      'Default by year',
      curve.field('Default probability'),
      '0.2497% 0.9950% 2.0781% 3.3428% 4.6390%',
    ),
    ...comparisons(
      'Default in year',
      curve.field('Period default probability'),
      '0.2497% 0.7453% 1.0831% 1.2647% 1.2961%',
    ),
    [
      'Default in year 5, if alive',
      curve.field('Conditional default probability').cell(4),
      '1.3410%',
      'From rounded figures',
    ],
  ],
  cautions: [
    'The text under the table has 1.2921% for 1.2961% and 0.0033428 for 0.033428, puts a percent sign on 0.966572, and says year 4 for year 5. Its 1.3410% is 1.3409%.',
    'It calls that last figure a hazard rate. It is a probability for one year; the hazard rate is a little higher.',
  ],
});
