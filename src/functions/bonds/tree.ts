import { oneOf, option } from '../../read/values/choice';
import { probability } from '../../read/values/decimals';
import { within } from '../../read/values/numbers';
import { readRateTree } from '../../read/schemas/rateTree';
import { nodeSpread, treeValues } from '../../engine/bonds/rateTree';
import { declare } from '../runner/declaration';
import { one, whole } from '../runner/parameter';
import { Block, field, record } from '../runner/result';
import { valuedRecovery } from '../parameters';

export const tree = declare({
  name: 'BOND.TREE',
  summary: 'A zero-coupon bond on a tree of interest rates, with recovery of market value.',
  formula:
    'A node is worth k·E / (1 + r), where k = 1 − p·(1 − R) and E is the mean of its two successors. Its spread is E / value − 1 − r.',
  notes: [
    'The bond pays 100 one period after the last rates. Rates, probabilities and spreads are all per period.',
    'The tree may have a column per step, flush with the top or the foot or fanning out from the middle, or a row per step.',
    'Loss spread, 1/k − 1, is sometimes printed as the continuous spread. That is Expected loss, p·(1 − R).',
  ],
  source: 'Duffie and Singleton (1999)',
  parameters: {
    rates: whole(
      'a triangle of rates without headers',
      'A recombining tree of simple one-period rates, whose branches are equally likely.',
      readRateTree,
    ),
    defaultProb: one(
      within(probability, (x) => x < 1, 'below 1'),
      'The probability of default in a period, given survival to its start.',
    ),
    recovery: { ...valuedRecovery, help: 'The fraction of market value recovered on default.' },
  },
  options: [
    option(
      'show',
      oneOf(['value', 'spread'], { values: 'value', spreads: 'spread' }),
      'Gives the value or the spread (as a decimal) at every node, laid out as the rates are.',
    ),
  ],
  result: record({
    Price: field('price', 'Per 100 of face.'),
    'Default-free price': field('price', 'On the same tree.'),
    Spread: field('spread', 'At the first node.'),
    'Loss spread': field('spread', '1/k − 1, by which default raises the discounting of every period.'),
    'Expected loss': field('spread', 'p·(1 − R), its continuous counterpart.'),
  }),
  example: {
    args: [
      [
        [0.06, 0.07],
        [null, 0.05],
      ],
      0.04,
      0.4,
    ],
    gives: { Price: 84.7865, Spread: 0.0260656, 'Loss spread': 0.0245902 },
  },
  run(args, { show }) {
    const { rates, layOut } = args.rates;
    const loss = args.defaultProb * (1 - args.recovery);
    if (show === 'value') return new Block(layOut(treeValues(rates, loss)));
    if (show === 'spread')
      return new Block(layOut(rates.map((nodes) => nodes.map((rate) => nodeSpread(rate, loss)))));
    return {
      Price: treeValues(rates, loss)[0][0],
      'Default-free price': treeValues(rates, 0)[0][0],
      Spread: nodeSpread(rates[0][0], loss),
      'Loss spread': nodeSpread(0, loss),
      'Expected loss': loss,
    };
  },
});
