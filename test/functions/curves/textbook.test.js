import { caseNamed, casesOf } from '../../support/cases';
import {
  cellsOf,
  columnsOf,
  discountArgument,
  errorOf,
  expectClose,
  hazardArgument,
  valueOf,
} from '../../support/worksheet';

const optionsOf = ({ frequency, method = 'end', start = 0, upfronts, spreads }) =>
  `frequency=${frequency}; legs=${method}; start=${start}${upfronts ? `; quote=upfront; coupon=${spreads[0]}` : ''}`;

const bootstrapArguments = (inputs) => [
  inputs.maturities,
  inputs.upfronts ?? inputs.spreads,
  discountArgument(inputs.discount),
  inputs.recovery,
  null,
  optionsOf(inputs),
];

test.each(casesOf('cds'))('legs of %s', (_, { inputs, expected, tolerance }) => {
  const { maturity, coupon = 0.01, recovery } = inputs;
  const curves = [hazardArgument(inputs.hazard), discountArgument(inputs.discount)];
  const rest = [null, optionsOf(inputs)];
  const actual = {
    annuity: valueOf('CDS.ANNUITY', maturity, ...curves, ...rest),
    protection: valueOf('CDS.PROTECTION', maturity, ...curves, recovery, ...rest),
    spread: valueOf('CDS.PARSPREAD', maturity, ...curves, recovery, ...rest),
    upfront: valueOf('CDS.VALUE', maturity, coupon, ...curves, recovery, ...rest),
    binary_spread: valueOf('CDS.BINARYSPREAD', maturity, ...curves, ...rest),
  };
  expectClose(actual, expected, tolerance);
  const { Value } = columnsOf('CDS.CASHFLOWS', maturity, coupon, ...curves, recovery, ...rest);
  expectClose(
    Value.reduce((sum, value) => sum + value),
    expected.upfront,
    tolerance,
  );
});

test.each(casesOf('cds_bootstrap').filter(([, { expected }]) => !expected.error))(
  'bootstrap of %s, with every cell of its table',
  (_, { inputs, expected, tolerance }) => {
    const args = bootstrapArguments(inputs);
    const curve = columnsOf('HAZARD.BOOTSTRAP', ...args);
    const table = columnsOf('HAZARD.TABLE', ...args);
    const actual = {
      hazards: curve['Hazard rate'],
      survival: curve.Survival,
      survival_at: cellsOf(
        'HAZARD.SURVIVAL',
        inputs.survival_at ?? 1,
        cellsOf('HAZARD.BOOTSTRAP', ...args),
      ).flat(),
      A_term: table.Term,
      B_market_spread: table['Market spread'].map((cell) => (cell === '' ? null : cell)),
      C_df: table['Discount factor'],
      D_hazard: table['Hazard rate'],
      E_survival: table.Survival,
      F_default_prob: table['Period default probability'],
      G_risky_df: table['Risky discount factor'],
      H_df_default: table['Discounted default probability'],
      I_premium_leg: table['Premium sum'],
      J_protection_leg: table.Protection,
      K_model_spread: table['Par spread'],
      L_conditional_default: table['Conditional default probability'],
      L_conditional_survival: table['Conditional default probability'].map((chance) => 1 - chance),
      cumulative_default: table.Survival.map((survival) => 1 - survival),
    };
    expectClose(actual, expected, tolerance);
  },
);

test('a curve that needs a negative hazard rate is refused, floored or allowed, as asked', () => {
  const { inputs, expected, tolerance } = caseNamed('boot-negative');
  const args = bootstrapArguments(inputs);
  const under = (rule) => columnsOf('HAZARD.BOOTSTRAP', ...args.slice(0, 5), `${args[5]}; negative=${rule}`);
  expect(errorOf('HAZARD.BOOTSTRAP', ...args)).toMatch(
    `the ${expected.failing_maturity}Y spread of 200 bp needs a negative`,
  );
  expectClose(
    under('allow')['Hazard rate'].slice(0, 2),
    [...expected.hazards_so_far, expected.unconstrained_hazard],
    tolerance,
  );
  expect(under('zero')['Hazard rate'][1]).toBe(0);
  expect(under('zero')['Par spread'][1]).toBeGreaterThan(inputs.spreads[1]);
});

test.each(['bid', 'mid', 'ask'])('the telecom names bootstrap at %s in one call', (side) => {
  const { inputs, expected, tolerance } = caseNamed('telecom-quotes');
  const weight = { bid: 0, mid: 0.5, ask: 1 }[side];
  const rows = Object.entries(inputs.quotes_bp).map(([name, quotes]) => [
    name,
    ...inputs.maturities.map((_, i) => (1 - weight) * quotes[2 * i] + weight * quotes[2 * i + 1]),
  ]);
  const table = [['Name', ...inputs.maturities], ...rows];
  const result = columnsOf(
    'HAZARD.BOOTSTRAPALL',
    table,
    inputs.discount,
    inputs.recovery,
    null,
    'bp; quarterly table',
  );
  expectClose(
    result['Hazard rate'],
    rows.flatMap(([name]) => expected[name][side]),
    tolerance,
  );
  expect(new Set(result.Status)).toEqual(new Set(['OK']));
});

test.each(casesOf('default_time'))('survival of %s', (_, { inputs, expected, tolerance }) => {
  const { t, given = 0 } = inputs;
  const hazard = hazardArgument(inputs.hazard);
  const survival = valueOf('HAZARD.SURVIVAL', t, hazard);
  expectClose(survival, expected.survival, tolerance);
  expectClose(valueOf('HAZARD.DEFAULTPROB', t, hazard), expected.default_prob, tolerance);
  expectClose(1 - valueOf('HAZARD.DEFAULTPROB', t, hazard, given), expected.conditional_survival, tolerance);
  expectClose(valueOf('HAZARD.RATE', t, hazard) * survival, expected.density, tolerance);
});

test.each(casesOf('credit_triangle'))('rules of thumb of %s', (_, { inputs, expected, tolerance }) => {
  const year = columnsOf('HAZARD.BOOTSTRAP', 1, inputs.spread, 0.05, inputs.recovery, null, 'annual table');
  const actual = {
    hazard: valueOf('HAZARD.FROMSPREAD', inputs.spread, inputs.recovery),
    one_period_pd: year['Default probability'][0],
    one_period_survival: year.Survival[0],
    one_period_hazard: year['Hazard rate'][0],
  };
  expectClose(actual, expected, tolerance);
});
