import { casesOf } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';
import { slowTest } from '../../support/runs';

/** A triangle's cells as [step][up-moves]. */
const byStep = ([header, ...rows]) =>
  header.slice(1).map((step) =>
    rows
      .toReversed()
      .slice(0, step + 1)
      .map((row) => row[step + 1]),
  );

const FIRM = [1000, 800, 7, 0.25, 0.05, 0.15];

test.each(casesOf('structural_lattice'))('gives every figure of %s', (_, { inputs, expected, tolerance }) => {
  const { assets, face, maturity, vol, rate, drift, steps, coupon, barrier } = inputs;
  const args = ['FIRM.LATTICE', assets, face, maturity, vol, rate, drift, steps, coupon, barrier, null];
  const field = (label) => valueOf(...args, `field=${label}`);
  const triangle = (show) => byStep(cellsOf(...args, `show=${show}`));
  const actual = {
    u: field('Up factor'),
    q: field('Up probability'),
    p: field('Real-world up probability'),
    equity: field('Equity'),
    debt: field('Debt'),
    debt_yield: field('Yield'),
    spread: field('Spread'),
    pd: field('Default probability'),
    real_world_pd: field('Real-world default probability'),
    cds_spread: field('CDS spread'),
    default_by_step: columnsOf(...args, 'show=steps')['Period default probability'],
    firm_lattice: triangle('firm'),
    equity_lattice: triangle('equity'),
    debt_lattice: triangle('debt'),
  };
  expectClose(actual, expected, tolerance);
});

test('marks the nodes in default, and not those where equity is merely worthless', () => {
  const marks = (barrier) => byStep(cellsOf('FIRM.LATTICE', ...FIRM, 7, null, barrier, null, 'show=default'));
  expect(marks(null).slice(6)).toEqual([
    [0, 0, 0, 0, 0, 0, 0],
    [1, 1, 1, 1, 0, 0, 0, 0],
  ]);
  expect(marks(800).slice(0, 3)).toEqual([[0], [1, 0], [1, 0, 0]]);
  expect(marks(1000)[2]).toEqual([1, 0, 0]);
});

test('takes a barrier per step with or without today’s', () => {
  const barriers = [350, 400, 450, 500, 550, 600, 800];
  expect(recordOf('FIRM.LATTICE', ...FIRM, 7, 0, barriers)).toEqual(
    recordOf('FIRM.LATTICE', ...FIRM, 7, 0, [300, ...barriers]),
  );
  expect(errorOf('FIRM.LATTICE', ...FIRM, 7, 0, [1, 2, 3])).toMatch(/^barrier: has 3 values for 7 steps/);
});

slowTest('tends to Merton’s closed form', () => {
  expectClose(
    recordOf('FIRM.LATTICE', ...FIRM, 5000),
    { Equity: 487.5400136, Spread: 0.01362701 },
    { rel: 1e-3 },
  );
});

test('refuses a lattice that is invalid or too large', () => {
  expect(errorOf('FIRM.LATTICE', 1000, 800, 7, 0.02, 0.1, 0, 7)).toMatch(/^steps: .*up probability/);
  expect(errorOf('FIRM.LATTICE', ...FIRM, 7, 0, 1001)).toMatch(/already in default/);
  expect(errorOf('FIRM.LATTICE', ...FIRM, 251, 0, 0, 0.4, 'show=firm')).toMatch(
    /^steps: must be at most 250/,
  );
  expect(errorOf('FIRM.LATTICE', ...FIRM, 5001)).toMatch(/^steps: must be/);
});
