import { oneOf, option } from '../../read/values/choice';
import { readCorrelationMatrix, type CorrelationMatrix } from '../../read/schemas/correlationMatrix';
import { correlation as correlationKind, volatility } from '../../read/values/decimals';
import { readStateValues } from '../../read/schemas/positions';
import { ratingLabel } from '../../read/values/ratingLabels';
import { riskOf, standardErrors, VAR_METHODS } from '../../engine/portfolio/creditVar';
import { distributionOf } from '../../engine/portfolio/outcomes';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { paired, whole, type Parameter } from '../runner/parameter';
import { Block, field, ON_REQUEST, record } from '../runner/result';
import { paths, seed } from '../options';
import { AGENCY_MATRIX, matrix, MATRIX_NOTE } from '../ratings/parameters';
import { bookOf, contributionTable, jointTable, type Book } from './book';
import { confidence } from './confidence';

const correlation: Parameter<number | CorrelationMatrix> = {
  help: 'Between the issuers’ asset returns: one number for every pair, or a matrix in the order of the positions.',
  accepts: 'a decimal from −1 to 1, or a square matrix of them',
  single: correlationKind,
  whole: readCorrelationMatrix,
};

/** Recoveries that vary independently of all else add their variance in each default. */
const recoveryVariance = ({ positions }: Book, variation: number): number =>
  positions.reduce(
    (sum, { defaultProbability, values }) =>
      sum + defaultProbability * (variation * values[values.length - 1]) ** 2,
    0,
  );

export const creditVar = declare({
  name: 'PORTFOLIO.VAR',
  summary:
    'Credit value at risk and expected shortfall from rating migrations, in the manner of CreditMetrics.',
  formula:
    'Each position ends in the rating whose band holds its normal asset return. VaR = mean − quantile, and Expected shortfall = mean − the average of the worst 1 − confidence.',
  notes: [
    'The result is exact for up to 300,000 joint outcomes (six positions on eight states) at one correlation of 0 or more, and for up to three positions at any correlations. Larger portfolios are simulated, and give standard errors; Mean is always exact.',
    'The quantile is the smallest value whose cumulative probability reaches 1 − confidence. Values are discrete, so it can jump.',
    'A position’s Contribution is its mean less its average in the portfolio’s worst outcomes. The contributions add up to Expected shortfall.',
    'A correlation matrix must be positive semidefinite, with up to 1,000 rows. One triangle may be left blank. If its labels are the names beside values, it may come in any order. Give two positions in one issuer a correlation of 1.',
    MATRIX_NOTE,
  ],
  source: 'Gupton, Finger and Bhatia (1997)',
  parameters: {
    matrix,
    ratings: paired(ratingLabel, 'Each position’s rating today.'),
    values: whole(
      'a row per position and a column per rating, default last, with or without labels',
      'Each position’s value at the horizon in every state, such as PORTFOLIO.REVALUE gives. A single row holds for all.',
      readStateValues,
    ),
    correlation,
    confidence,
  },
  options: [
    option(
      'show',
      oneOf(['contributions', 'distribution', 'joint']),
      'Gives a table instead: Position, Rating, Mean, Tail value, Contribution; or Value, Probability, Cumulative probability; or the joint migrations of two positions.',
    ),
    option('method', oneOf(VAR_METHODS), 'Forces a method. Left out, it is exact where that is possible.'),
    paths(100_000),
    seed,
    option(
      'recovery_cv',
      volatility,
      'The standard deviation of a value in default, as a share of that value. It adds the field Deviation with recovery risk, and changes no other.',
    ),
  ],
  result: record({
    Mean: field('amount', 'The expected value at the horizon.'),
    'Standard deviation': field('amount', 'Of that value.'),
    VaR: field('amount', 'Mean − Quantile.'),
    'Expected shortfall': field('amount', 'Mean less the average of the worst outcomes.'),
    'VaR standard error': field('amount', 'Of a simulated VaR.'),
    'Expected shortfall standard error': field('amount', 'Of a simulated Expected shortfall.', {
      synonyms: ['Standard error'],
    }),
    'Deviation with recovery risk': field('amount', 'The standard deviation, given the option recovery_cv.'),
    Quantile: field('amount', 'The portfolio’s value at the confidence level.', ON_REQUEST),
  }),
  example: {
    args: [
      AGENCY_MATRIX,
      column('BBB'),
      [[109.37, 109.19, 108.66, 107.55, 102.02, 98.1, 83.64, 51.13]],
      0,
      0.99,
    ],
    gives: { Mean: 107.088, 'Standard deviation': 2.99178, VaR: 8.98792 },
  },
  *run(args, options) {
    const book = yield* bookOf(args, options);
    const { positions, scenarios } = book;
    if (options.show === 'contributions') return yield* contributionTable(book, args.confidence);
    if (options.show === 'joint') return yield* jointTable(book, args.matrix);
    if (options.show === 'distribution')
      return new Block(
        [['Value', 'Probability', 'Cumulative probability'], ...(yield* distributionOf(scenarios))],
        true,
      );

    const mean = positions.reduce((sum, position) => sum + position.mean, 0);
    const risk = yield* riskOf(scenarios, mean, args.confidence);
    const errors = scenarios.probabilities
      ? undefined
      : yield* standardErrors(scenarios, risk, args.confidence);
    const variation = options.recovery_cv;
    return {
      Mean: mean,
      'Standard deviation': risk.deviation,
      VaR: risk.valueAtRisk,
      'Expected shortfall': risk.shortfall,
      'VaR standard error': errors?.valueAtRisk,
      'Expected shortfall standard error': errors?.shortfall,
      'Deviation with recovery risk':
        variation === undefined
          ? undefined
          : Math.sqrt(risk.deviation ** 2 + recoveryVariance(book, variation)),
      Quantile: risk.quantile,
    };
  },
});
