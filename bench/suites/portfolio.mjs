import { AGENCY_MATRIX } from '../../src/functions/ratings/parameters';
import { formula } from '../suite.mjs';

const [tranche, basket, baseCorrelation, counterparty, creditVar] = [
  'CDS.TRANCHE',
  'CDS.BASKET',
  'CDS.BASECORRELATION',
  'CDS.COUNTERPARTY',
  'PORTFOLIO.VAR',
].map(formula);

const [rate, recovery] = [0.04, 0.4];
const points = [0, 0.03, 0.07, 0.1, 0.15, 0.3, 1];
const correlation = (i) => 0.3 + (i % 1009) * 1e-5;
const hazards = (count) => Array.from({ length: count }, (_, k) => 0.005 + (0.025 * k) / count);

const structure = (i, options) =>
  tranche(
    5,
    points.slice(0, -1),
    points.slice(1),
    hazards(125),
    correlation(i),
    rate,
    recovery,
    0.01,
    null,
    options,
  );

// Under a flat correlation, each tranche's search would begin at its answer.
const skew = [
  ['Detachment', 'Base correlation'],
  ...[0.18, 0.29, 0.36, 0.45, 0.68].map((rho, i) => [points[i + 1], rho]),
];
const upfronts = tranche(
  5,
  points.slice(0, -2),
  points.slice(1, -1),
  hazards(125),
  skew,
  rate,
  recovery,
  0.01,
  null,
  'field=Upfront',
);

const sectors = (count) =>
  Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, j) => (i === j ? 1 : i % 5 === j % 5 ? 0.4 : 0.15)),
  );

const BOND = [109.37, 109.19, 108.66, 107.55, 102.02, 98.1, 83.64, 51.13];

const book = (count, options) => () => {
  const ratings = Array.from({ length: count }, (_, i) => 1 + (i % 7));
  const values = ratings.map((_, i) => BOND.map((value) => value * (1 + (i % 13) / 4)));
  return () => creditVar(AGENCY_MATRIX, ratings, values, 0.2, 0.99, options);
};

// Our integral over the common factor is good to about 1e-10 in every case, so the differences are QuantLib's.
// It gets its quicker rule, 25 Gauss-Hermite points, except where its adaptive rule is named.
export default {
  title: 'Portfolios: names with different hazard rates, five years, quarterly; cells in to cells out',
  quantlib: {
    driver: 'portfolio',
    cases: [
      {
        name: 'CDS.TRANCHE, six tranches of 125 names',
        key: 'structure',
        atLeast: 10,
        tolerance: 2e-4,
        run: (i) => structure(i, 'field=Protection').flat(),
      },
      {
        name: 'One tranche at one date, against the adaptive rule',
        key: 'expectedLoss',
        atLeast: 10,
        tolerance: 1e-7,
        run: (i) =>
          tranche(
            1,
            0.03,
            0.07,
            hazards(125),
            correlation(i),
            rate,
            recovery,
            null,
            null,
            'frequency=1; field=Expected loss',
          )[0],
      },
      {
        name: 'CDS.BASKET, every rank of ten names',
        key: 'ranks',
        atLeast: 10,
        tolerance: 1e-7,
        // With a step of one period, QuantLib's engine pays at the period's end, with the whole premium.
        run: (i) =>
          basket(
            5,
            hazards(10),
            correlation(i),
            rate,
            recovery,
            null,
            'legs=end_full; field=Par spread',
          ).flat(),
      },
    ],
  },
  timings: [
    { name: 'Six tranches of 125 names, amortised', run: (i) => structure(i, 'amortise=yes') },
    { name: 'Their deltas', run: (i) => structure(i, 'amortise=yes; field=Delta') },
    { name: 'Six tranches of 125 names, double t', run: (i) => structure(i, 'degrees=5') },
    {
      name: 'CDS.BASECORRELATION, five tranches of 125 names',
      run: () => baseCorrelation(5, points.slice(1, -1), 0.01, upfronts, hazards(125), rate, recovery),
    },
    {
      name: 'CDS.BASKET, ten names with a matrix, 100,000 paths',
      run: (i) => basket(5, hazards(10), sectors(10), rate, recovery, null, `seed=${i}`),
    },
    { name: 'CDS.COUNTERPARTY', run: (i) => counterparty(5, 0.03, 0.015, correlation(i), rate, recovery) },
  ],
  large: [
    {
      name: 'PORTFOLIO.VAR, 1,000 positions, 100,000 paths',
      prepare: book(1_000),
      limitMs: 5_000,
      limitMb: 200,
    },
    { name: 'The same with contributions', prepare: book(1_000, 'show=contributions'), limitMb: 200 },
    ...[0.3, 0.95].flatMap((indexCorrelation) =>
      [30, 10, 100].map((years) => ({
        name: `CDS.COUNTERPARTY, ${years} years at a correlation of ${indexCorrelation}`,
        prepare: () => () => counterparty(years, 0.03, 0.015, indexCorrelation, rate, recovery),
        tenTimes: years === 100,
      })),
    ),
  ],
};
