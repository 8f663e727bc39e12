import { serialOf } from '../../support/dates';
import { columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const CLOSE = { rel: 1e-12, abs: 1e-9 };
const cva = (...args) => recordOf('HAZARD.CVA', ...args);
const withOptions = (args, options) => [...args, ...new Array(9 - args.length).fill(null), options];
const Q = (rate, t) => Math.exp(-rate * t);

describe('HAZARD.CVA', () => {
  const plain = [[1, 3], [100, 300], 0.02, 0.05, 0.4];
  const [x1, x3] = [100 * Q(0.05, 1), 300 * Q(0.05, 3)];
  const [first, second] = [1 - Q(0.02, 1), Q(0.02, 1) - Q(0.02, 3)];

  test.each([
    ['', x1 * first + ((x1 + x3) / 2) * second],
    ['rule=end', x1 * first + x3 * second],
    ['rule=start', x1 * (first + second)],
    ['discounted=yes; rule=end', 100 * first + 300 * second],
  ])('the first exposure holds from today under "%s"', (options, cost) =>
    expectClose(cva(...withOptions(plain, options)), { CVA: 0.6 * cost, DVA: 0 }, CLOSE),
  );

  test('show=profile gives the exposures in time order', () => {
    const args = [['3Y', '6M'], [300, 100], 0.02, 0.05, 0.4, [-30, -10], 0.01];
    expect(columnsOf('HAZARD.CVA', ...withOptions(args, 'show=profile'))).toEqual({
      Term: [0.5, 3],
      Exposure: [100, 300],
      'Negative exposure': [-10, -30],
    });
  });

  test('a zero at the term 0 is a value, and trailing zeros are blanks', () =>
    expectClose(cva([0, 1, 0, 0], [0, 100, 0, 0], 0.02, 0.05, 0.4).CVA, 0.3 * x1 * first, CLOSE));

  test('a header says that exposures are discounted', () =>
    expectClose(cva(['Term', 1], ['Discounted EE', 100], 0.02, 0.05, 0.4).CVA, 60 * first, CLOSE));

  test('DVA takes either sign, and each side waits on the other under first_to_default', () => {
    for (const owed of [50, -50]) {
      const args = [[2], [100], 0.02, 0, 0.4, [owed], 0.03, 0.2];
      const [CVA, DVA] = [60 * (1 - Q(0.02, 2)), 40 * (1 - Q(0.03, 2))];
      expectClose(cva(...args), { CVA, DVA, 'Net adjustment': DVA - CVA }, CLOSE);
      expectClose(
        cva(...withOptions(args, 'first_to_default=yes')),
        { CVA: (CVA * (1 + Q(0.03, 2))) / 2, DVA: (DVA * (1 + Q(0.02, 2))) / 2 },
        CLOSE,
      );
    }
  });

  test('the table has a row per term, and dates when dated', () => {
    const args = [['2026-01-15', '2025-01-15'], [100, 20], 0.02, 0.05, 0.4, null, null, null, '2025-01-15'];
    const table = columnsOf('HAZARD.CVA', ...args, 'show=table');
    const expected = {
      Term: [0, 1],
      'Discount factor': [1, Q(0.05, 1)],
      Exposure: [20, 100],
      'Period default probability': [0, first],
      CVA: [0, 0.3 * (20 + x1) * first],
      DVA: [0, 0],
      Date: ['2025-01-15', '2026-01-15'].map(serialOf),
    };
    expect(Object.keys(table)).toEqual(Object.keys(expected));
    expectClose(table, expected, CLOSE);
  });

  test.each([
    [[[1], [-5], 0.02, 0, 0.4], /^exposures: must be 0 or more/],
    [[[1, 2], [5, 5], 0.02, 0, 0.4, [1, -1], 0.01], /^negativeExposures: has both signs/],
    [[...plain, [1, 1]], /^ownHazard: is needed/],
    [[...plain, null, 0.01], /^negativeExposures: is needed/],
    [[['Term', 1], ['PFE 95%', 5], 0.02, 0, 0.4], /^exposures: .*PFE/],
    [[['Term', 1], ['Negative exposure', 5], 0.02, 0, 0.4], /^exposures: .*Negative/],
    [[['Term', 1], ['EE', 5], 0.02, 0, 0.4, ['Discounted ENE', 5], 0.01], /only one of/],
    [[[1, 1], [5, 6], 0.02, 0, 0.4], /repeated/],
  ])('refuses %j', (args, message) => expect(errorOf('HAZARD.CVA', ...args)).toMatch(message));
});

describe('RATES.EXPOSURE', () => {
  const exposures = (...args) => columnsOf('RATES.EXPOSURE', ...args);

  test('a short period comes first, and the exposures differ by the swap’s forward value', () => {
    const table = exposures(100, 2.25, 0.05, '100bp', 0.03, null, 'frequency=1');
    expectClose(table.Term, [0, 0.25, 1.25, 2.25], CLOSE);
    const today = 100 * (1 - Q(0.03, 2.25) - 0.05 * (0.25 * Q(0.03, 0.25) + Q(0.03, 1.25) + Q(0.03, 2.25)));
    const values = [
      today,
      ...[2, 1].map((n) => 100 * (1 - Q(0.03, n) - 0.05 * (Q(0.03, 1) + (n - 1) * Q(0.03, 2)))),
      0,
    ];
    expectClose(
      table['Positive exposure'].map((positive, i) => positive - table['Negative exposure'][i]),
      values,
      CLOSE,
    );
  });

  test('a receiver’s are a payer’s exchanged', () => {
    const [payer, receiver] = ['pay', 'receive'].map((side) =>
      exposures(1, 5, 0.04, 0.01, 0.03, null, `side=${side}`),
    );
    expect(receiver['Positive exposure']).toEqual(payer['Negative exposure']);
    expect(receiver['Negative exposure']).toEqual(payer['Positive exposure']);
  });

  test('dates are modified following', () =>
    expect(exposures(1, '2026-05-31', 'par', 0.01, 0.03, '2025-10-15').Date).toEqual(
      ['2025-10-15', '2025-11-28', '2026-02-27', '2026-05-29'].map(serialOf),
    ));

  test.each([
    [[1, 5, 'par', 0.2, 0.03], /^volatility: 20% .*model=lognormal/],
    [[1, 5, -0.01, 0.2, 0.03, null, 'model=lognormal'], /^fixedRate: .*model=normal/],
    [[1, 5, 0.01, 0.2, -0.01, null, 'model=lognormal'], /^discount: .*model=normal/],
    [[1, 5, 'par', 0.01, 0.03, null, 'basis=30/360'], /needs a tradeDate/],
    [[1, 0, 'par', 0.01, 0.03], /^maturity/],
  ])('refuses %j', (args, message) => expect(errorOf('RATES.EXPOSURE', ...args)).toMatch(message));
});

describe('a profile that starts with a word', () => {
  const EXPOSURES = [0, 120_000, 90_000, 0];

  test.each(['Today', 'Spot', 'T0'])('%s is the term 0', (word) => {
    const [first, second] = [120_000 * Math.exp(-0.03), 90_000 * Math.exp(-0.06)];
    const expected = [first, first + second, second].reduce(
      (total, both, i) => total + 0.3 * both * (Math.exp(-0.02 * i) - Math.exp(-0.02 * (i + 1))),
      0,
    );
    const { CVA } = recordOf('HAZARD.CVA', [word, '1Y', '2Y', '3Y'], EXPOSURES, 0.02, 0.03, 0.4);
    expectClose(CVA, expected, { rel: 1e-12 });
  });

  test('another word is not dropped as a header, which would shift the exposures', () =>
    expect(errorOf('HAZARD.CVA', ['Heute', '1Y', '2Y', '3Y'], EXPOSURES, 0.02, 0.03, 0.4)).toMatch(
      /is not a term/,
    ));
});

test('DVA takes the recovery in your own curve, before the counterparty’s', () => {
  const own = [
    ['Term', 'Hazard rate', 'Recovery'],
    [1, 0.02, 0.25],
  ];
  const dva = (ownRecovery) =>
    valueOf('HAZARD.CVA', [1], [500], 0.05, 0, 0.4, [1000], own, ownRecovery, null, 'field=DVA');
  const lost = 1000 * -Math.expm1(-0.02);
  expectClose([dva(null), dva(0.1)], [0.75 * lost, 0.9 * lost], { rel: 1e-12 });
});
