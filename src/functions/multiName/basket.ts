import { readList } from '../../read/table/list';
import { LIMITS } from '../../engine/limits';
import { valueBasket } from '../../engine/portfolio/basket';
import { Copula } from '../../engine/portfolio/copula';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { field, table } from '../runner/result';
import { cdsMaturity, discount, hazards, poolRecoveries, tradeDate } from '../parameters';
import {
  COPULA_NOTE,
  copulaCorrelation,
  DATED_NOTE,
  POOL_OPTIONS,
  poolOf,
  poolSchedule,
  spreadOf,
  tailsOf,
} from './pool';

export const basket = declare({
  name: 'CDS.BASKET',
  summary: 'The first-to-default, second-to-default and every later swap on a basket of names.',
  formula:
    'The kth-to-default swap is a CDS whose survival is the chance of fewer than k defaults. Given the factor M, a name has defaulted with probability N((N⁻¹(1 − Q) − √ρ·M)/√(1 − ρ)).',
  notes: [
    'A contingent CDS, which pays only once a second name has defaulted too, is rank 2 of two names.',
    COPULA_NOTE,
    'Where poolRecoveries differ, each rank pays the loss of the name that triggers it, to about five digits.',
    DATED_NOTE,
  ],
  source: 'Li (2000); Hull and White (2004)',
  parameters: {
    maturity: cdsMaturity,
    // A name that cannot default changes no rank.
    hazards: hazards(LIMITS.basketNames, readList),
    correlation: copulaCorrelation,
    discount,
    recovery: poolRecoveries,
    tradeDate,
  },
  options: POOL_OPTIONS,
  result: table({
    Rank: field('count', 'k: the swap pays on the kth default.'),
    'Par spread': field('spread', 'A year, on the notional of one name.'),
    'Default probability': field('probability', 'Of at least k defaults by maturity.'),
    'Risky annuity': field('factor', 'The premium leg per unit of spread.'),
    Protection: field('factor', 'The protection leg per unit notional.'),
  }),
  example: {
    args: [5, column('Hazard rate', 0.01, 0.015, 0.02, 0.025, 0.03), 0.3, 0.04, 0.4],
    gives: {
      'Par spread': [0.0489515, 0.0130193, 0.00354186, 0.000794792, 0.000109568],
      'Default probability': [0.330561, 0.104786, 0.029872, 0.00681843, 0.000947844],
    },
  },
  *run(args, options) {
    const copula = new Copula(args.correlation, tailsOf(options));
    const ranks = yield* valueBasket(
      poolSchedule(args, options),
      poolOf(args, options),
      copula,
      args.discount,
    );
    return ranks.map(({ defaultProbability, annuity, protection }, i) => ({
      Rank: i + 1,
      'Par spread': spreadOf(protection, annuity),
      'Default probability': defaultProbability,
      'Risky annuity': annuity,
      Protection: protection,
    }));
  },
});
