import { plainNumber } from '../../cells/numbers';
import { compareSeries } from '../../engine/cdsModels/differences';
import { InputError } from '../../engine/errors';
import { column } from '../examples';
import { declare } from '../layer/declaration';
import { list } from '../layer/parameter';
import { field, record } from '../layer/result';

export const compare = declare({
  name: 'CDS.COMPARE',
  summary: 'Statistics of the differences between a model’s premiums and the market’s.',
  formula:
    'With d = implied − market: t = mean / (standard deviation / √n); Serial correlation = CORREL(dᵢ, dᵢ₋₁).',
  notes: [
    'Give both series in one unit, which is the unit of the result. Text such as 61bp is read as a decimal.',
    'The t statistic assumes independent differences, so a high serial correlation makes it overstate the evidence.',
    'The last two fields are left out where the differences do not vary.',
  ],
  parameters: {
    implied: list(plainNumber, 'The model’s premiums, in time order.'),
    market: list(plainNumber, 'The market’s premiums on the same dates.'),
  },
  result: record({
    Count: field('count', 'The number of pairs.'),
    Mean: field('number', 'Of the differences.'),
    'Standard deviation': field('number', 'With the divisor n − 1.'),
    Minimum: field('number', 'The lowest difference.', { synonyms: ['Min'] }),
    Maximum: field('number', 'The highest difference.', { synonyms: ['Max'] }),
    't statistic': field('number', 'For a mean of 0.', { synonyms: ['t', 't stat'] }),
    'Serial correlation': field('number', 'Of each difference with the one before.'),
  }),
  example: {
    args: [column(112, 118, 125, 121, 133, 140, 137, 129), column(60, 63, 66, 65, 70, 72, 73, 71)],
    gives: { Mean: 59.375, 't statistic': 31.7474, 'Serial correlation': 0.536129 },
  },
  run({ implied, market }) {
    if (market.length !== implied.length) {
      const sizes = `has ${market.length} values, but implied has ${implied.length}`;
      throw new InputError('market', `${sizes}. Select ranges of the same size.`);
    }
    if (implied.length < 2) throw new InputError('implied', 'needs two or more values.');
    const statistics = compareSeries(implied, market);
    return {
      Count: implied.length,
      Mean: statistics.mean,
      'Standard deviation': statistics.standardDeviation,
      Minimum: statistics.minimum,
      Maximum: statistics.maximum,
      't statistic': statistics.tStatistic,
      'Serial correlation': statistics.serialCorrelation,
    };
  },
});
