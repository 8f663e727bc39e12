import { STEPPED_HAZARD, STEPPED_RATES } from '../../../src/functions/examples';
import { expectCase, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

/** A shown triangle by step, lowest node first. */
const nodesOf = ([[, ...steps], ...rows]) =>
  steps.map((step) =>
    rows
      .map((row) => row[step + 1])
      .filter((cell) => cell !== '')
      .reverse(),
  );

test.each(casesOf('intensity_lattice'))('%s', (_, each) => {
  const { a, b, lambda0, rate, coupon, face, recovery } = each.inputs;
  const args = ['INTENSITY.LATTICE', a.length - 1, coupon / face, a, b, lambda0, rate, recovery];
  const [standard, printed, doubled] = ['', 'method=printed', 'method=double_counted'].map((options) =>
    recordOf(...args, options),
  );
  const triangle = (show) => nodesOf(cellsOf(...args, `method=printed; show=${show}`));
  expectCase(
    {
      price: printed.Price,
      insured_coupon: printed['Insured coupon'] * face,
      cds_spread: printed['Par spread'],
      survival_after_node: columnsOf(...args, 'method=printed; show=survival').Survival,
      standard_price: standard.Price,
      standard_cds_spread: standard['Par spread'],
      double_counted_price: doubled.Price,
      double_counted_cds_spread: doubled['Par spread'],
      intensity: triangle('intensity'),
      q_up: triangle('up'),
      bond: triangle('value'),
    },
    each,
  );
});

test.each(casesOf('intensity_lattice_calibration'))('%s', (_, { inputs, expected, tolerance }) => {
  const hazard = [['Term', 'Survival'], ...inputs.survival.map((survival, i) => [i + 1, survival])];
  const fit = columnsOf('INTENSITY.FITLATTICE', inputs.survival.length, hazard, inputs.b, inputs.lambda0);
  expectClose(fit, { Level: expected.a, Survival: inputs.survival, Error: [0, 0, 0, 0, 0] }, tolerance);
});

test.each([1, 4, 12])('a lattice fitted with %i steps a year prices as its curve does', (frequency) => {
  const options = `frequency=${frequency}`;
  const shape = [0.001 / frequency, 0.02];
  const levels = cellsOf('INTENSITY.FITLATTICE', 7, STEPPED_HAZARD, ...shape, `${options}; field=Level`);
  const market = [STEPPED_HAZARD, STEPPED_RATES, 0.4, null];
  const expected = {
    Price: valueOf('BOND.PRICE', 7, 0.06, ...market, `${options}; recovery=face_at_period_end`),
    'Par spread': valueOf('CDS.PARSPREAD', 7, ...market, `${options}; legs=end`),
    Survival: valueOf('HAZARD.SURVIVAL', 7, STEPPED_HAZARD),
  };
  expectClose(
    recordOf('INTENSITY.LATTICE', 7, 0.06, levels, ...shape, STEPPED_RATES, 0.4, options),
    expected,
    TIGHT,
  );
});

test.each([
  [[3, 0.06, [0.01, 0.01, 0.01], 0.002, 0.02, 0.05, 0, 'method=printed'], /^levels: holds 3 .*needs 4/],
  [[2.5, 0.06, [0.01, 0.01, 0.01], 0.002, 0.02, 0.05, 0], /^maturity: .*whole number of steps/],
  [[2, 0.06, [0.01, 0.5], 0.002, 0.02, 0.05, 0], /^reversion: at step 1, .*moving up/],
  [[2, 0.06, [0.01, 0.5], 0.002, 30, 0.05, 0], /^reversion: at step 0, .*moving down/],
  [[30, 0.06, Array(360).fill(0.01), 0, 0.02, 0.05, 0, 'frequency=12; show=up'], /^options: .*250 steps/],
])('INTENSITY.LATTICE refuses case %#', (args, message) => {
  expect(errorOf('INTENSITY.LATTICE', ...args)).toMatch(message);
});

test('a fit that needs a negative level says where', () => {
  expect(errorOf('INTENSITY.FITLATTICE', 5, 0.005, 0.01, 0.02)).toMatch(/^spacing: in the period to 2Y/);
});
