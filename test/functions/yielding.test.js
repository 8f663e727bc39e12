import { Copula } from '../../src/engine/portfolio/copula';
import { factorRule } from '../../src/engine/portfolio/factorRule';
import { functionNamed } from '../../src/functions/catalogue';
import { evaluate } from '../../src/functions/runner/evaluate';
import { errorOf, expectClose, recordOf, valueOf } from '../support/worksheet';
import { slowTest } from '../support/runs';

const listOf = (length, item) => Array.from({ length }, (_, i) => item(i));
const pausesOf = (name, ...args) => [...evaluate(functionNamed(name), args)].length;

test('the nodes for many different names are laid a panel at a time', () => {
  const cohorts = listOf(500, (i) => ({ threshold: -3 + i / 250, count: 1 }));
  expect([...factorRule(new Copula(0.99), cohorts)].length).toBeGreaterThan(20);
});

test('double t thresholds are found a name at a time', () => {
  const copula = new Copula(0.3, { factorDegrees: 4, nameDegrees: 4 });
  expect([...copula.thresholds(listOf(50, (i) => 0.03 + i / 1000))]).toHaveLength(50);
});

describe('on a long daily curve', () => {
  const daily = [['Term', 'Zero rate'], ...listOf(3650, (i) => [(i + 1) / 365, 0.04])];
  const bond = (price, discount) => ['BOND.SPREADS', 10, 0.06, price, discount, 0.4];

  test('BOND.SPREADS pauses, and gives what it does on the same flat rate', () => {
    expect(pausesOf(...bond(95, daily))).toBeGreaterThan(5);
    expectClose(recordOf(...bond(95, daily)), recordOf(...bond(95, 0.04)), { rel: 1e-9 });
  });

  test('it pauses on its way to a refusal, which spares the yield', () => {
    expect(pausesOf(...bond(20, daily))).toBeGreaterThan(50);
    expect(errorOf(...bond(20, daily))).toBe(errorOf(...bond(20, 0.04)));
    expect(valueOf(...bond(20, daily), null, 'field=Yield')).toBeGreaterThan(0.3);
  });

  test('BOND.RECOVERY pauses before each rule', () =>
    expect(pausesOf('BOND.RECOVERY', 10, 0.06, 0.02, 0.04, 0.4)).toBe(6));
});

test('a long rating history pauses while it is read, however few its names', () => {
  const rows = listOf(30_000, (i) => ['Acme', 30_000 + i, i % 2 ? 'A' : 'B']);
  expect(pausesOf('RATING.ESTIMATE', rows)).toBeGreaterThan(8);
});

describe('large ranges pause while they are read and laid out', () => {
  const days = listOf(10_000, (i) => (i + 1) / 365);
  const curve = (header) => [['Term', header], ...days.map((term) => [term, 0.0234])];
  const names = [['Name', 'Term', 'Hazard rate'], ...listOf(10_000, (i) => [`Name ${i}`, 5, 0.02])];

  test.each([
    ['a discount curve', 'RATES.DISCOUNT', 5, curve('Zero rate')],
    ['a hazard curve', 'HAZARD.SURVIVAL', 5, curve('Hazard rate')],
    ['many names’ curves', 'HAZARD.PICK', 'Name 7', names],
  ])('%s', (_, ...call) => expect(pausesOf(...call)).toBeGreaterThan(40));

  test('a long table', () => {
    const call = ['HAZARD.CURVE', days, days.map(() => 0.02), 'Hazard rate'];
    expect(pausesOf(...call)).toBeGreaterThan(
      2.5 * pausesOf('HAZARD.SURVIVAL', 4, [['Term', 'Hazard rate'], ...days.map((term) => [term, 0.02])]),
    );
  });
});

slowTest('CDS.INDEXBASIS and PORTFOLIO.VAR pause in each pass over their names', () => {
  const matrix = [
    [0.9, 0.08, 0.02],
    [0.1, 0.8, 0.1],
    [0, 0, 1],
  ];
  const book = (count) => [
    'PORTFOLIO.VAR',
    matrix,
    listOf(count, () => 1),
    [[101, 100, 50]],
    0.2,
    0.5,
    'paths=10',
  ];
  // A pass over 4,000 more positions is 20 more pauses, and there are two.
  expect(pausesOf(...book(8000)) - pausesOf(...book(4000))).toBeGreaterThan(30);

  // Scaling a name's curve yields once in 200 names, and valuing it once for each.
  const basis = (count) => ['CDS.INDEXBASIS', 1, '100bp', '88bp', listOf(count, () => 0.02), 0.03, 0.4];
  const perName = pausesOf(...basis(199)) - pausesOf(...basis(198));
  expect(pausesOf(...basis(200)) - pausesOf(...basis(199))).toBeGreaterThan(2 * perName);
});
