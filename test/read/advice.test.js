// Following a message's remedy gives the right number. Each remedy is quoted as the message has it.
import { cellsOf, expectClose, outcomeOf } from '../support/worksheet';

const table = (header, ...values) => [['Term', header], ...values.map((value, i) => [2 * i + 1, value])];
const factor = (rates, options) => ['RATES.DISCOUNT', 3, rates, null, options];
const hazard = (spread, options) => ['HAZARD.FROMSPREAD', spread, 0.5, options];
const yieldOf = (coupon, price) => ['BOND.SPREADS', 5, coupon, price, 0.03, 0.4, null, 'field=Yield'];
const survival = (curve) => ['HAZARD.SURVIVAL', 3, curve];
const loss = (probabilities, options = '') => [
  'PORTFOLIO.LOSS',
  100,
  probabilities,
  0.2,
  0,
  null,
  `field=Expected loss; ${options}`,
];
const curveOf = (...args) => cellsOf('HAZARD.CURVE', ...args);

test.each([
  [
    hazard(61),
    0.0122,
    {
      '"61bp"': hazard('61bp'),
      '"Spread (bp)"': hazard(['Spread (bp)', 61]),
      'unit=bp': hazard(61, 'unit=bp'),
    },
  ],
  [hazard(['Spread (%)', 0.61]), 0.0122, { '"0.61%"': hazard(['Spread (%)', '0.61%']) }],
  [hazard(['Spread (%)', 0.0061]), 0.0122, { 'remove that unit': hazard(['Spread', 0.0061]) }],
  [hazard('1,250bp'), 0.25, { 'no mark for thousands': hazard('1250bp') }],
  [
    factor(4.5),
    Math.exp(-0.135),
    { '4.5%': factor('4.5%'), "% in the range's header": factor(['Rate (%)', 4.5]) },
  ],
  [
    factor(table('Zero rate', -0.52, -0.48)),
    Math.exp(0.0144),
    {
      "% in the range's header and add unit=percent": factor(
        table('Zero rate (%)', -0.52, -0.48),
        'unit=percent',
      ),
    },
  ],
  [
    factor(table('Zero rate (%)', 0.25, 0.45)),
    Math.exp(-0.0135),
    { 'add unit=percent': factor(table('Zero rate (%)', 0.25, 0.45), 'unit=percent') },
  ],
  [
    factor(table('Zero rate', 0.25, 0.45), 'unit=percent'),
    Math.exp(-0.0135),
    { 'Put % in the header': factor(table('Zero rate %', 0.25, 0.45), 'unit=percent') },
  ],
  [
    factor(table('Discount factor', 96, 88)),
    0.88,
    { '"Discount factor (%)"': factor(table('Discount factor (%)', 96, 88)) },
  ],
  [
    factor(table('Discount', 4, 4.5)),
    Math.exp(-0.135),
    { '"Zero rate (%)"': factor(table('Zero rate (%)', 4, 4.5)) },
  ],
  [
    factor(table('Rate', 0.04, 0.045)),
    Math.exp(-0.135),
    { 'Zero rate': factor(table('Zero rate', 0.04, 0.045)) },
  ],
  [
    factor([
      ['Term', 'DF'],
      [12, 0.96],
      [36, 0.88],
      [60, 0.78],
    ]),
    0.88,
    {
      '(months)': factor([
        ['Term (months)', 'DF'],
        [12, 0.96],
        [36, 0.88],
        [60, 0.78],
      ]),
    },
  ],
  [yieldOf(0.05, 1), 0.05, { 'Multiply the prices by 100': yieldOf(0.05, 100) }],
  [
    yieldOf(['Coupon', 0.75, 4.5], 100),
    0.0075,
    { "% in the range's header": yieldOf(['Coupon %', 0.75, 4.5], 100) },
  ],
  [
    survival(table('PD (marginal)', 0.1, 0.2)),
    0.7,
    {
      '"Marginal default probability"': survival(
        curveOf(['Term', 1, 3], ['PD (marginal)', 0.1, 0.2], 'Marginal default probability'),
      ),
    },
  ],
  [
    survival(table('PD p.a.', 0.1, 0.2)),
    0.512,
    {
      '"Annualised default probability"': survival(
        curveOf(['Term', 1, 3], ['PD p.a.', 0.1, 0.2], 'Annualised default probability'),
      ),
    },
  ],
  [loss(['PD (%)', 0.03, 0.25]), 0.28, { 'add unit=percent': loss(['PD (%)', 0.03, 0.25], 'unit=percent') }],
])('%j', (refused, right, remedies) => {
  const outcome = outcomeOf(...refused);
  const { message } = outcome[0]?.[0] ?? outcome;
  for (const [words, call] of Object.entries(remedies)) {
    expect(message).toContain(words);
    expectClose(cellsOf(...call)[0][0], right, { rel: 1e-12 });
  }
});
