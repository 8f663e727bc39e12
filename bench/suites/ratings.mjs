import { seededRandom } from '../../src/engine/math/random';
import { AGENCY_MATRIX } from '../../src/functions/ratings/parameters';
import { formula } from '../suite.mjs';

const [matrix, defaultProb, generator, estimate, lando] = [
  'MATRIX',
  'DEFAULTPROB',
  'GENERATOR',
  'ESTIMATE',
  'LANDO',
].map((name) => formula(`RATING.${name}`));

// The largest matrix allowed: moves grow rarer with their distance.
const largest = Array.from({ length: 49 }, (_, i) => {
  const weights = Array.from({ length: 50 }, (_, j) => (i === j ? 8 : 0.4 ** Math.abs(i - j)));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
});

const quarters = Array.from({ length: 120 }, (_, i) => [(i + 1) / 4]);
const rates = generator(AGENCY_MATRIX);

const histories = (rows) => () => {
  const random = seededRandom(1);
  const draw = (count) => Math.floor(count * random.uniform());
  const ratings = [...AGENCY_MATRIX[0].slice(1), 'NR'];
  const data = [
    ['Name', 'Date', 'Rating'],
    ...Array.from({ length: rows }, (_, i) => [
      `Name ${Math.floor(i / 10)}`,
      38_000 + draw(7_300),
      ratings[draw(9)],
    ]),
  ];
  return () => estimate(data);
};

export default {
  title: 'Rating migration, cells in to cells out',
  timings: [
    { name: 'RATING.MATRIX, 8 states, one month', run: () => matrix(AGENCY_MATRIX, '1M') },
    { name: 'RATING.MATRIX, 50 states, one month', run: () => matrix(largest, '1M') },
    { name: 'RATING.DEFAULTPROB, 8 states, 120 quarters', run: () => defaultProb(AGENCY_MATRIX, quarters) },
    {
      name: 'RATING.LANDO, 8 states, 10 years',
      run: () => lando(rates, 10, [[1, 0.5, 1, 0.6]], 0.03, 0.4, 0.01),
    },
  ],
  large: [
    { name: 'RATING.ESTIMATE, 20,000 rows', prepare: histories(20_000) },
    { name: 'RATING.ESTIMATE, 200,000 rows', prepare: histories(200_000) },
  ],
};
