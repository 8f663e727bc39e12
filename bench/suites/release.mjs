import { dayOf } from '../../src/engine/dates/day';
import { AGENCY_MATRIX } from '../../src/functions/ratings/parameters';
import { builtFunctions, callAsExcel, firstReleaseFunctions } from '../builtFunctions.mjs';
import { compare, sideOf } from '../interleaved.mjs';
import { formula } from '../suite.mjs';

const listOf = (length, item) => Array.from({ length }, (_, i) => item(i));
const wobble = (i) => 1 + (i % 1009) * 1e-4;

const ROWS = 10_000;
const tradeDate = dayOf(2025, 10, 15);
const swapMonths = [1, 2, 3, 6, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120, 144, 180, 240, 300, 360];

const sofrAt = (i) => [
  ['Tenor', 'SOFR'],
  ...swapMonths.map((months, k) => [`${months}M`, (0.034 + 0.0003 * k) * wobble(i)]),
];

const hazardAt = (i) => [
  ['Term', 'Hazard rate'],
  ...[0.5, 1, 2, 3, 4, 5, 7, 10].map((term) => [term, (0.007 + 0.003 * term) * wobble(i)]),
];

/** The 40 quarter dates of ten years. */
const maturityOf = (row) => dayOf(2026 + ((row % 40) >> 2), 3 + 3 * (row % 4), 20);

/** One recalculation after the market has moved: a call a row, each with its own arrays. */
const filledDown = (name, argumentsOf, pick) => (functions) => async (i) => {
  const market = { sofr: sofrAt(i), hazard: hazardAt(i) };
  const calls = listOf(ROWS, (row) => callAsExcel(functions(name), argumentsOf(row, market), pick));
  return (await Promise.all(calls)).flat();
};

const oneCall = (name, argumentsOf) => (functions) => (i) =>
  callAsExcel(functions(name), argumentsOf(i), (cells) => cells.flat().filter(Number.isFinite));

const hazards = listOf(125, (k) => [0.005 + (0.025 * k) / 125]);
const detachments = [[0.03], [0.07], [0.1], [0.15], [0.3]];
// A skew, as markets quote. Quotes on one correlation would flatter us, since each search starts from the last.
const skew = [0.18, 0.29, 0.36, 0.45, 0.68].map((correlation, k) => [...detachments[k], correlation]);
const upfronts = formula('CDS.TRANCHE')(
  5,
  [[0], ...detachments.slice(0, -1)],
  detachments,
  hazards,
  [['Detachment', 'Base correlation'], ...skew],
  0.04,
  0.4,
  0.01,
  null,
  'field=Upfront',
);
const BOND = [109.37, 109.19, 108.66, 107.55, 102.02, 98.1, 83.64, 51.13];

const SECTORS = listOf(100, (i) => listOf(100, (j) => (i === j ? 1 : i % 5 === j % 5 ? 0.4 : 0.15)));

const creditVar = (positions, correlation) =>
  oneCall('PORTFOLIO.VAR', (i) => [
    AGENCY_MATRIX,
    listOf(positions, (k) => [1 + (k % 7)]),
    listOf(positions, (k) => BOND.map((value) => value * wobble(i + k))),
    correlation,
    0.99,
  ]);

const JOBS = [
  {
    name: '10,000 filled-down CDS.VALUE rows',
    atLeast: 6,
    tolerance: 1e-12,
    runOn: filledDown(
      'CDS.VALUE',
      (row, { hazard, sofr }) => [maturityOf(row), 0.01 + row * 1e-7, hazard, sofr, 0.4, tradeDate],
      ([[value]]) => value,
    ),
  },
  {
    name: '10,000 filled-down CDS.TICKET rows',
    atLeast: 6,
    tolerance: 1e-6,
    runOn: filledDown(
      'CDS.TICKET',
      (row, { sofr }) => [1e7, maturityOf(row), 0.01, 0.005 + row * 2e-6, sofr, 0.4, tradeDate],
      (cells) => cells.map(([, value]) => value),
    ),
  },
  {
    name: 'CDS.BASECORRELATION, five tranches of 125 names',
    atLeast: 2,
    tolerance: 1e-7,
    runOn: oneCall('CDS.BASECORRELATION', (i) => [
      5,
      detachments,
      0.01,
      upfronts,
      hazards,
      0.04 * wobble(i),
      0.4,
    ]),
  },
  {
    name: 'PORTFOLIO.VAR, 1,000 positions, 100,000 paths',
    atLeast: 1.5,
    tolerance: 1e-6,
    runOn: creditVar(1_000, 0.2),
  },
  {
    name: 'PORTFOLIO.VAR, 100 positions with a correlation matrix',
    atLeast: 1.5,
    tolerance: 1e-6,
    runOn: creditVar(SECTORS.length, SECTORS),
  },
];

export default {
  title: 'Against the first release: each side’s built functions.js, cells to cells',
  async report() {
    const [ours, first] = [builtFunctions(), firstReleaseFunctions()];
    if (!first) console.log('  This copy has no git history to build it from, so these are our times alone.');
    for (const { runOn, ...job } of JOBS) {
      const peer = first && { name: 'first release', side: sideOf(runOn(first)) };
      await compare({ ...job, checkedAt: [0], run: runOn(ours) }, peer);
    }
  },
};
