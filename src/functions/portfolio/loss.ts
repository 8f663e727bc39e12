import { exposure } from '../../read/values/money';
import { defaultProbability } from '../../read/values/decimals';
import { oneOf, option } from '../../read/values/choice';
import { perName } from '../../read/table/perName';
import { wholeNumber } from '../../read/values/numbers';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { Copula } from '../../engine/portfolio/copula';
import { riskOf } from '../../engine/portfolio/creditVar';
import { expectedLoss, LargePool, lossOutcomes } from '../../engine/portfolio/defaultLoss';
import type { Exposure } from '../../engine/portfolio/lossDistribution';
import { distributionOf } from '../../engine/portfolio/outcomes';
import type { Work } from '../../engine/work';
import { declare, type ArgumentsOf } from '../runner/declaration';
import { optional, perNameList } from '../runner/parameter';
import { Block, field, record } from '../runner/result';
import { COPULA_OPTIONS, copulaCorrelation, tailsOf } from '../multiName/pool';
import { recoveries } from '../parameters';
import { confidence } from './confidence';

const parameters = {
  exposures: perNameList(exposure, 'Each name’s exposure at default, or one for all.'),
  defaultProbs: perNameList(
    defaultProbability,
    'Each name’s default probability to the horizon, or one for all.',
  ),
  correlation: copulaCorrelation,
  recovery: recoveries,
  confidence: optional({ ...confidence, help: 'The confidence level; 99% if left out.' }, 0.99),
};

function exposuresOf(args: ArgumentsOf<typeof parameters>, names: number | undefined): Exposure[] {
  const count =
    names ??
    Math.max(...[args.exposures, args.defaultProbs, args.recovery].map(({ values }) => values.length));
  const probabilities = perName(args.defaultProbs, count, 'defaultProbs');
  const rates = perName(args.recovery, count, 'recovery');
  return perName(args.exposures, count, 'exposures').map((size, i) => ({
    size,
    probability: probabilities[i],
    recovery: rates[i],
  }));
}

function* exactTable(exposures: readonly Exposure[], copula: Copula): Work<Block> {
  const { values, probabilities } = yield* lossOutcomes(exposures, copula);
  const rows = yield* distributionOf({ values: values.map(Math.abs), probabilities });
  return new Block([['Loss', 'Probability', 'Cumulative probability'], ...rows], true);
}

const SHOWN_LEVELS = [...Array.from({ length: 99 }, (_, i) => (i + 1) / 100), 0.995, 0.999, 0.9995, 0.9999];

function* largePoolTable(pool: LargePool): Work<Block> {
  const rows: number[][] = [];
  for (const level of SHOWN_LEVELS) {
    rows.push([pool.quantile(level), level]);
    yield;
  }
  return new Block([['Loss', 'Cumulative probability'], ...rows], true);
}

export const loss = declare({
  name: 'PORTFOLIO.LOSS',
  summary: 'The distribution of a portfolio’s loss from defaults, name by name or in the large-pool limit.',
  formula:
    'Given the factor M, names default independently with probability N((N⁻¹(p) − √ρ·M)/√(1 − ρ)). In a large pool the loss is Σ exposure·(1 − R) times that, and its quantile has M = −N⁻¹(confidence).',
  notes: [
    'VaR and Expected shortfall are measured from the expected loss, as in PORTFOLIO.VAR; Quantile is the loss itself.',
    'Nothing is simulated. Losses are exact for up to 18 names, or if they share a step that cuts their total into at most 20,000. Otherwise each is split between two steps of about 1/4,000 of the total, keeping its mean.',
    'Over 1,000 names need method=large_pool. With one exposure of 1 and no recovery, its Quantile is the worst-case default rate of the Basel formula.',
  ],
  source: 'Vasicek (2002); Andersen, Sidenius and Basu (2003)',
  parameters,
  options: [
    option(
      'method',
      oneOf(['exact', 'large_pool']),
      'Counts the names as given, or takes the limit of ever more, smaller ones.',
      'exact',
    ),
    option(
      'show',
      oneOf(['distribution']),
      'Gives the table Loss, Probability, Cumulative probability instead; a large pool has no Probability.',
    ),
    option('names', wholeNumber(1, LIMITS.names), 'Repeats single values for this many names.'),
    ...COPULA_OPTIONS,
  ],
  result: record({
    'Expected loss': field('amount', 'Σ exposure·p·(1 − R).'),
    'Standard deviation': field('amount', 'Of the loss.'),
    Quantile: field(
      'amount',
      'The greatest loss that is reached with a probability of at least 1 − confidence.',
    ),
    VaR: field('amount', 'Quantile − Expected loss.'),
    'Expected shortfall': field(
      'amount',
      'The average loss in the worst 1 − confidence, less Expected loss.',
    ),
  }),
  example: {
    args: [100, 0.02, 0.1, 0, 0.999, 'method=large_pool'],
    gives: { 'Expected loss': 2, Quantile: 12.8237 },
  },
  *run(args, options) {
    const exposures = exposuresOf(args, options.names);
    const copula = new Copula(args.correlation, tailsOf(options));
    const large = options.method === 'large_pool' ? yield* LargePool.of(exposures, copula) : undefined;
    if (!large && exposures.length > LIMITS.basketNames) {
      throw new InputError(
        'exposures',
        `${exposures.length.toLocaleString('en-US')} names are over the limit of 1,000. Add the option method=large_pool.`,
      );
    }
    if (options.show) return yield* large ? largePoolTable(large) : exactTable(exposures, copula);
    const mean = expectedLoss(exposures);
    const risk = yield* large
      ? large.risk(args.confidence)
      : riskOf(yield* lossOutcomes(exposures, copula), -mean, args.confidence);
    return {
      'Expected loss': mean,
      'Standard deviation': risk.deviation,
      Quantile: -risk.quantile,
      VaR: risk.valueAtRisk,
      'Expected shortfall': risk.shortfall,
    };
  },
});
