import { option } from '../../read/values/choice';
import { positiveNumber } from '../../read/values/numbers';
import { assetThresholds } from '../../engine/ratings/thresholds';
import { declare } from '../runner/declaration';
import { block, type Value } from '../runner/result';
import { matrix, MATRIX_NOTE, stateBlock } from './parameters';

function shown(threshold: number, infinity: number | undefined): Value {
  if (Number.isFinite(threshold)) return threshold;
  if (infinity !== undefined) return Math.sign(threshold) * infinity;
  return threshold > 0 ? 'Inf' : '-Inf';
}

export const thresholds = declare({
  name: 'RATING.THRESHOLDS',
  summary: 'The standard normal asset returns at which a name moves from one rating to another.',
  formula: 'Threshold = N⁻¹(the row’s probabilities summed from default up to that state).',
  notes: [
    'A return below a column’s threshold ends in that state or a worse one. The best rating has no column, as any return is below its threshold.',
    'Where a row cannot reach the best or the worst states, the threshold is the text Inf or -Inf. Excel ranks text above every number, so set the option infinity before comparing with it.',
    MATRIX_NOTE,
  ],
  source: 'Gupton, Finger and Bhatia (1997)',
  parameters: { matrix },
  options: [option('infinity', positiveNumber, 'A number, such as 40, to show for an infinite threshold.')],
  result: block('Threshold', 'number', 'A row per rating, and a column per state after the best.'),
  example: {
    args: [
      [
        ['From/to', 'High', 'Low', 'Default'],
        ['High', 98.13, 1.78, 0.09],
        ['Low', 0.81, 95.21, 3.98],
      ],
    ],
    gives: [
      ['From/to', 'Low', 'Default'],
      ['High', -2.08137, -3.12139],
      ['Low', 2.40438, -1.75301],
    ],
  },
  run({ matrix: chain }, { infinity }) {
    const rows = assetThresholds(chain).map((row) => row.slice(1).map((each) => shown(each, infinity)));
    return stateBlock(chain, rows.slice(0, -1), chain.labels.slice(1));
  },
});
