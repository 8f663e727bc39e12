import fc from 'fast-check';
import { functionNamed } from '../../../src/functions/catalogue';
import { evaluate } from '../../../src/functions/runner/evaluate';
import { CellError } from '../../../src/functions/runner/result';
import { columnsOf, errorOf, expectClose, valueOf } from '../../support/worksheet';

const CLOSE = { rel: 1e-10, abs: 1e-9 };
const ecl = (...args) => columnsOf('PORTFOLIO.ECL', ...args);
const refusal = (...args) => errorOf('PORTFOLIO.ECL', ...args);
const FAILED = expect.any(CellError);
/** Rows of cells between bars. */
const grid = (...rows) =>
  rows.map((row) =>
    row.split('|').map((cell) => (cell === '' ? null : Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );

const BY_RATING = grid('Term|A|BBB|CCC/C', '1|0|0.01|0.2', '2|0.002|0.03|0.3');
/** One-year loans of 100 at 0%, all lost on default, so that each loses its one-year probability in percent. */
const rated = (...ratings) => [
  ['Exposure', 'Term', 'Rate', 'LGD', 'Rating'],
  ...ratings.map((each) => [100, 1, 0, 1, each]),
];

test('every loan loses what the sum over its periods gives', () => {
  const curve = grid('Term|Hazard rate', '0.3|0.01', '1|0.05', '1.04|0.3', '4|0.02', '7.5|0.08');
  const survival = (t) => valueOf('HAZARD.SURVIVAL', t, curve);
  const loan = fc.record({
    years: fc.oneof(fc.double({ min: 0.01, max: 9, noNaN: true }), fc.integer({ min: 1, max: 9 })),
    rate: fc.constantFrom(0, -0.005, 0.04, 0.35),
    f: fc.constantFrom(1, 2, 4, 12),
    repayment: fc.constantFrom('bullet', 'linear', 'annuity'),
    interest: fc.constantFrom('yes', 'no'),
  });
  const property = fc.property(loan, ({ years, rate, f, repayment, interest }) => {
    const [n, v] = [Math.ceil(years * f - 1e-9), 1 / (1 + rate / f)];
    const expected = { '12-month ECL': [0], 'Lifetime ECL': [0] };
    for (let k = 1; k <= n; k++) {
      const b = years - (n - k) / f;
      const a = Math.max(0, b - 1 / f);
      const linear = (n - k + 1) / n;
      const balance = { bullet: 1, linear, annuity: rate ? (1 - v ** (n - k + 1)) / (1 - v ** n) : linear };
      const loss = 400 * balance[repayment] * v ** (f * (interest === 'yes' ? a : b));
      expected['Lifetime ECL'][0] += loss * (survival(a) - survival(b));
      expected['12-month ECL'][0] += loss * (survival(Math.min(a, 1)) - survival(Math.min(b, 1)));
    }
    const loans = [grid('Exposure|Term|Rate|Recovery')[0], [1000, years, rate, 0.6]];
    expectClose(
      ecl(loans, curve, null, `frequency=${f}; repayment=${repayment}; interest=${interest}`),
      expected,
      CLOSE,
    );
  });
  fc.assert(property, { numRuns: 80, seed: 1 });
});

describe('ratings', () => {
  test('take their own column, their letter grade’s or their band’s, and D is default', () => {
    const result = ecl(rated('a', 'BBB−', 'Baa2', 'BBB+ *-', 'Caa1', 'CC', 'D', 'BB', null), BY_RATING);
    expectClose(result['Lifetime ECL'].slice(0, 7), [0, 1, 1, 1, 20, 20, 100], CLOSE);
    expect(result['Lifetime ECL'].slice(7)).toEqual([FAILED, FAILED]);
    expect(result.Status.slice(6)).toEqual([
      'OK',
      expect.stringMatching(/"BB" has no/),
      expect.stringMatching(/Rating is blank/),
    ]);
    expect(Object.keys(result)).toEqual(['Id', 'Exposure', '12-month ECL', 'Lifetime ECL', 'Status']);
  });

  test('D is a grade where it has a curve, or the scale goes on to E', () => {
    expectClose(ecl(rated('D'), grid('Term|C|D', '1|0.02|0.05'))['Lifetime ECL'], [5], CLOSE);
    expectClose(ecl(rated('D'), grid('Term|C|D', '1|0.02|1'))['Lifetime ECL'], [100], CLOSE);
    expectClose(ecl(rated('D', 'E'), grid('Term|PD', '1|0.05'))['Lifetime ECL'], [5, 5], CLOSE);
  });

  test.each([
    ['in percent', ['Term|A (%)|BBB (%)', '1|0.05|1', '2|0.2|3']],
    [
      'under a title',
      ['Cumulative default rates (%)||', 'Year|A|BBB', '1|0.05|1', '2|0.2|3', 'Source: our own||'],
    ],
    ['with terms across', ['Rating|Y1|Y2', 'A|0.05%|0.2%', 'BBB|1%|3%']],
    ['with bare terms across', ['|1|2', 'A|0.0005|0.002', 'BBB|0.01|0.03']],
    ['in months', ['Term (months)|PD A|PD BBB', '12|0.0005|0.01', '24|0.002|0.03']],
    ['as a list', ['Rating|Term|Cumulative PD', 'A|1|0.0005', 'BBB|1|0.01', 'A|2|0.002']],
  ])('a table %s is read', (_, rows) =>
    expectClose(ecl(rated('A', 'BBB'), grid(...rows))['Lifetime ECL'], [0.05, 1], CLOSE),
  );

  test.each(['Term|1|2', 'Term|Rating 1|Rating 2'])('grades may be numbers, under %s', (header) =>
    expectClose(ecl(rated(2, 1), grid(header, '1|0.01|0.04'))['Lifetime ECL'], [4, 1], CLOSE),
  );

  test.each([
    [['Term|A|BBB', '1|0.05|1', '2|0.2|3'], /no unit/],
    [['Term|A|BBB', '1|0.01|0.03', '2|0.02|0.02'], /"BBB".*negative/],
    [['Marginal default rates||', 'Term|A|BBB', '1|0.01|0.03', '2|0.02|0.04'], /marginal.*HAZARD.CURVE/],
    [['Term|Conditional PD', '1|0.01'], /Conditional default probability/],
    [['Term|Marginal', '1|0.01'], /Marginal default probability/],
    [['Term|A|a', '1|0.01|0.03'], /repeated/],
  ])('%j is refused', (rows, message) => expect(refusal(rated('A'), grid(...rows))).toMatch(message));
});

describe('a tape', () => {
  const PD = grid('Term|Default probability', '1|0.01', '2|0.03');
  const lifetime = (rows, options) => ecl(grid(...rows), PD, null, options)['Lifetime ECL'];

  test.each([
    [
      [
        'Loan ID|Original balance|Current balance|Original term|Remaining term (months)|EIR|Recovery rate',
        'X|9|100|9|24|0|40%',
      ],
    ],
    [
      [
        'Loans at year end||||',
        'Borrower|EAD (000s)|Term|Rate|LGD (%)',
        'Alder|0.1|2Y|0%|60',
        'Total|0.1|||',
      ],
    ],
    [['Id|Balance|Term|Rate|LGD|Rating', 'X|$100.00|24 months|0|0.6|A', 'Grand total|100|2|0|0.6|A']],
    [['Borrower|Balance|Term|Rate|LGD|Rating', 'Total SA|100|2|0|0.6|A', 'Total EUR|100|2|0|0.6|']],
    [['Exposure|Term|Maturity date|Rate|LGD', '100|10|2027-01-01|0|0.6'], 'date=2025-01-01'],
    [['Id|Balance|Term|Rate|LGD', 'TOTAL-01|100|2|0|0.6', 'Stage 1 total|100|2|0|0.6']],
    [['Exposure|Term|Rate|LGD', '100|2||'], 'lgd=60%; rate=0'],
    [['Exposure|Term|Rate|LGD at origination|LGD', '100|2|0|0.1|0.6']],
  ])('%j is read', (rows, options = '') => expectClose(lifetime(rows, options), [1.8], CLOSE));

  test.each([
    [['Term|Rate|LGD', '1|0|1'], /no Exposure/],
    [['Exposure|Original term|Rate|LGD', '1|1|0|1'], /no Term/],
    [['Exposure|Term|Rate', '1|1|0'], /no LGD.*lgd=/],
    [['Exposure|Term|LGD|Default rate', '1|1|1|0.1'], /no Rate.*rate=/],
    [['Exposure|Maturity date|Rate|LGD', '1|2030-01-01|0|1'], /date=/],
    [['Exposure|Term|Rate|LGD', '1|17|0|1', '1|55|0|1', '1|58|0|1'], /months or years/],
    [['Exposure|Term|Maturity|Rate|LGD', '1|5|2030-01-01|0|1', '1|5|2027-01-01|0|1'], /not what remains/],
    [['Exposure|Term|Rate|Base LGD|Downturn LGD', '1|1|0|0.4|0.6'], /LGD could be/],
    [['Exposure (2024)|Exposure (2025)|Term|Rate|LGD', '1|2|1|0|1'], /Exposure could be/],
  ])('%j is refused', (rows, message) => expect(refusal(grid(...rows), PD)).toMatch(message));

  test.each([
    ['-5|1|0|50|1||', /Exposure/],
    ['5|0|0|50|1||', /Term is blank or 0/],
    ['5|-1|0|50|1||', /past maturity/],
    ['5|2024-06-30|0|50|2||', /not after 2025-01-01/],
    ['5|1|5|50|1||', /Rate: 5 has no unit/],
    ['5|1|#N/A|50|1||', /Rate/],
    ['5|1|0|0.5|1||', /only 0.5%/],
    ['5|1|0|120|1||', /LGD/],
    ['5|1|0|50|POCI||', /Stage/],
    ['5|1|0|50|||', /Stage is blank/],
    ['5|1|0|50|1|balloon|', /Repayment/],
    ['5|1|0|50|1||3', /Frequency/],
  ])('the loan %s fails alone', (row, message) => {
    const header = 'Exposure|Term|Rate|LGD (%)|Stage|Repayment|Frequency';
    const result = ecl(
      grid(header, '100|2|0|60|Stage 2|Interest only|Quarterly', row),
      PD,
      null,
      'date=2025-01-01',
    );
    expect(result.ECL).toEqual([expect.closeTo(1.8, 10), FAILED]);
    expect(result.Status).toEqual(['OK', expect.stringMatching(message)]);
  });

  test('loans may give either a term or a date, and months between payments', () => {
    const rows = [
      'Exposure|Term|Maturity date|Rate|LGD|Frequency (months)',
      '100|2||0.1|1|12',
      '100||2027-01-01|0.1|1|12',
    ];
    const loss = 1 / 1.1 + 2 / 1.1 ** 2;
    expectClose(lifetime(rows, 'date=2025-01-01'), [loss, loss], CLOSE);
  });

  test('Stage 3 needs no term or rate, and a zero exposure is a value', () =>
    expect(ecl(grid('Exposure|Term|Rate|LGD|Stage', '100|||0.6|3', '0|1|0|1|1'), PD)).toMatchObject({
      '12-month ECL': [60, 0],
      ECL: [60, 0],
      Status: ['OK', 'OK'],
    }));

  test('Status says how a 0 that may be a blank was taken', () => {
    const loans = grid('Exposure|Term|Rate|LGD', '100|2|0%|0', '100|2|0%|0%');
    expect(ecl(loans, PD).Status).toEqual([expect.stringMatching(/nothing is lost/), 'OK']);
    expect(ecl(loans, PD, null, 'lgd=60%')).toMatchObject({
      'Lifetime ECL': [expect.closeTo(1.8, 10), 0],
      Status: [expect.stringMatching(/option lgd is used/), 'OK'],
    });
  });

  test('a long one pauses, and over 20,000 loans are refused', () => {
    const loans = (count) => rated(...new Array(count).fill('A'));
    expect([...evaluate(functionNamed('PORTFOLIO.ECL'), [loans(2000), 0.01])].length).toBeGreaterThan(20);
    expect(refusal(loans(20_001), 0.01)).toMatch(/limit is 20,000/);
  });
});

describe('totals and scenarios', () => {
  const HEADER = 'Ccy|Exposure|Term|Rate|LGD|Stage';
  const LOANS = [HEADER, 'EUR|100|2|0|0.5|2', 'USD|200|2|0|0.5|1', 'EUR|300|2|0|0.8|3', 'EUR|400|2|0|0.5|2'];
  const PD = grid('Term|Default probability', '1|0.1', '2|0.2');
  const SCENARIOS = grid('Name|Probability|PD scale|LGD scale', 'Base|0.75||', 'Bad|0.25|2|1.5');

  test('by stage, ascending, currencies apart', () => {
    const result = ecl(grid(...LOANS), PD, null, 'by=stage');
    expect(Object.keys(result).slice(0, 3)).toEqual(['Stage', 'Currency', 'Exposure']);
    expectClose(result, { Stage: [1, 2, 3], Currency: ['USD', 'EUR', 'EUR'], ECL: [10, 50, 240] }, CLOSE);
  });

  test('a failed loan fails every total that it might belong to', () => {
    const failedWith = (row) =>
      ecl(grid(...LOANS, row), PD, null, 'by=stage').Status.map((status) =>
        /^Incomplete: loan 5/.test(status),
      );
    expect(failedWith('EUR|1|x|0|1|2')).toEqual([false, true, false]);
    expect(failedWith('EUR|1|1|0|1|x')).toEqual([false, true, true, true]);
    expect(failedWith('|1|x|0|1|1')).toEqual([true, true, false, false]);
  });

  test('scales act on hazard rates and on LGD up to 1, and the losses are weighted', () => {
    const bad = [375 * (1 - 0.8 ** 2) + 300, 150 * (1 - 0.9 ** 2)];
    expectClose(
      ecl(grid(...LOANS), PD, SCENARIOS, 'by=scenario'),
      {
        Scenario: ['Base', 'Base', 'Bad', 'Bad'],
        Currency: ['EUR', 'USD', 'EUR', 'USD'],
        ECL: [290, 10, ...bad],
      },
      CLOSE,
    );
    const weighted = [290, 10].map((base, i) => 0.75 * base + 0.25 * bad[i]);
    expectClose(ecl(grid(...LOANS), PD, SCENARIOS, 'by=currency').ECL, weighted, CLOSE);
  });

  const STACKED = grid('Scenario|Term|PD', 'Base|1|0.01', 'Bad|1|0.05');
  test.each([
    [PD, ['Scenario|Weight', 'A|0.5', 'B|0.4'], /sum to 90%/],
    [PD, ['Scenario|Weight', 'A|0.5', 'a|0.5'], /repeated/],
    [PD, ['Scenario|Weight|PD scale', 'A|1|0'], /blank or 0/],
    [PD, ['Scenario|Weight|Z', 'A|1|-2'], /RATING.SHIFT/],
    [STACKED, null, /^scenarios: is needed/],
    [STACKED, ['Scenario|Weight', 'Base|1'], /no row for "Bad"/],
    [STACKED, ['Scenario|Weight', 'Base|0.5', 'Good|0.5'], /no scenario "Good"/],
  ])('scenarios %#: refused', (table, rows, message) =>
    expect(refusal(grid(...LOANS), table, rows && grid(...rows))).toMatch(message),
  );
});

describe('tapes and tables as banks keep them', () => {
  const TAPE = ['Id|Exposure|Term|Rate|LGD|Rating|Stage', 'L2|250000|2|0.08|0.6|BB|2'];
  const PDS = grid('Term|BBB|BB', '1|0.002|0.01', '3|0.01|0.05');
  const yearly = (tape, pds = PDS) => ecl(grid(...tape), pds, null, 'frequency=1');
  const [FIRST, SECOND] = [0.01 / 1.08, (0.99 - Math.sqrt(0.99 * 0.95)) / 1.08 ** 2];
  const BULLET = 150_000 * (FIRST + SECOND);

  test.each([
    'Rating|PD 1Y|PD 3Y',
    'Grade|12m PD|36-month PD',
    'Rating|Cumulative PD (1Y)|Cumulative PD (3Y)',
  ])('the header %s gives the terms', (header) =>
    expectClose(yearly(TAPE, grid(header, 'BBB|0.002|0.01', 'BB|0.01|0.05')).ECL, [BULLET], CLOSE),
  );

  test('a master scale of one-year probabilities gives flat hazard rates', () =>
    expectClose(
      yearly(TAPE, grid('Rating|12-month PD (%)', 'BBB|0.2', 'BB|1')).ECL,
      [150_000 * (FIRST + 0.0099 / 1.08 ** 2)],
      CLOSE,
    ));

  test.each([
    [['Rating|PD', 'BBB|0.002', 'BB|0.01'], /"1Y PD"/],
    [['Grade|Low|High', 'Good|0.5|1', 'Weak|2|4'], /"1Y PD"/],
    [['Band|PD', 'Good|0.002', 'Weak|0.01'], /header row/],
    [['From/to|BBB|BB|D', 'BBB|0.95|0.048|0.002', 'BB|0.07|0.92|0.01'], /transition matrix/],
    [['Hazard rates||', 'Year|BBB|BB', '1|0.002|0.01', '2|0.003|0.02'], /"Hazard rates" does not name/],
    [['CDS spreads (bp)||', 'Year|BBB|BB', '1|100|200', '2|120|250'], /does not name cumulative/],
    [['Marginal PD|1|2', 'BBB|0.002|0.003', 'BB|0.01|0.02'], /"Marginal PD" is marginal/],
    [['Year|BBB|BB', '1|0.002|0.01', '2|0.003|0', '3|0.01|0.05'], /blank or 0 at the term 2/],
  ])('%j is no table of cumulative probabilities by term', (rows, message) =>
    expect(refusal(grid(...TAPE), grid(...rows))).toMatch(message),
  );

  test.each(['Loan type', 'Profile', 'Principal repayment'])('%s may say how loans are repaid', (header) =>
    expectClose(
      yearly([`${TAPE[0]}|${header}`, `${TAPE[1]}|Linear`]).ECL,
      [150_000 * (FIRST + SECOND / 2)],
      CLOSE,
    ),
  );

  test.each([
    ['Stage', 'Stage (IFRS 9)'],
    ['Stage', 'Final stage'],
    ['Stage', 'Stage Dec-25'],
    ['Term', 'Remaining contractual term'],
    ['Term', 'Years left'],
    ['Rate', 'Effective annual rate'],
    ['Exposure', 'Drawn'],
  ])('%s may be headed %s', (usual, header) =>
    expectClose(yearly([TAPE[0].replace(usual, header), TAPE[1]]).ECL, [BULLET], CLOSE),
  );

  test.each(['Cur', 'Deal Ccy'])('%s keeps currencies apart', (header) =>
    expect(yearly([`${TAPE[0]}|${header}`, `${TAPE[1]}|USD`]).Currency).toEqual(['USD']),
  );

  test.each(['0|350000|0|0|0|0|0', 'Weighted average|0|2|0.08|0.6|0|0', TAPE[0]])('%s is no loan', (row) =>
    expect(yearly([...TAPE, 'L3|100000|2|0.08|0.6|BB|2', row]).Id).toEqual(['L2', 'L3']),
  );

  test('a rate or recovery that may be a blank is remarked on', () => {
    const { Status } = yearly([
      TAPE[0].replace('LGD', 'Recovery'),
      TAPE[1],
      'L3|1|2|0|0.6|BB|2',
      'L4|1|2|0.08|0|BB|2',
    ]);
    expect(Status).toEqual([
      'OK',
      expect.stringMatching(/^Rate is 0/),
      expect.stringMatching(/^Recovery is 0/),
    ]);
  });

  test.each(['EAD', 'EIR'])('an %s column that is all blanks gives way', (header) =>
    expectClose(yearly([`${header}|${TAPE[0]}`, `0|${TAPE[1]}`]).ECL, [BULLET], CLOSE),
  );

  test('an LGD column that is all blanks gives way to Recovery', () =>
    expectClose(yearly([`${TAPE[0]}|Recovery`, 'L2|250000|2|0.08|0|BB|2|0.4']).ECL, [BULLET], CLOSE));

  test('a blank EAD beside a balance, and a rate of 0.75 among decimals, are remarked on', () => {
    const { Status } = yearly([
      `EAD|${TAPE[0]}`,
      `9|${TAPE[1]}`,
      '0|L3|1|2|0.08|0.6|BB|2',
      '9|L4|1|2|0.75|0.6|BB|2',
    ]);
    expect(Status).toEqual([
      'OK',
      expect.stringMatching(/^"EAD" is 0/),
      expect.stringMatching(/^Rate is 75%/),
    ]);
  });

  test('an LGD of 60 among decimals fails its own loan alone', () => {
    const { ECL } = yearly([...TAPE, TAPE[1], TAPE[1], 'L5|1|2|0.08|60|BB|2']);
    expect(ECL.pop()).toEqual(FAILED);
    expectClose(ECL, [BULLET, BULLET, BULLET], CLOSE);
  });

  test.each(['Origination date', 'Seasoning (months)'])(
    'a plain Term beside %s may be the original one',
    (header) => {
      const statusUnder = (term) =>
        yearly([`${TAPE[0].replace('Term', term)}|${header}`, `${TAPE[1]}|45000`]).Status[0];
      expect(statusUnder('Term')).toMatch(/head it Remaining term/);
      expect(statusUnder('Remaining term')).toBe('OK');
    },
  );

  test('terms of 24 and 36 could be months', () =>
    expect(refusal(grid(TAPE[0], 'L1|1|24|0.08|0.6|BB|2', 'L2|1|36|0.08|0.6|BB|2'), PDS)).toMatch(
      /months or years/,
    ));

  test.each([
    ['PD stress', 1, 2, /"PD stress" would do nothing/],
    ['LGD', 0.4, 0.6, /"LGD" would do nothing/],
    ['Multiplier', 1, 2, /"Multiplier" would do nothing/],
    ['PD scale', 100, 150, /every PD scale is 20 or more/],
  ])('scenarios with %s of %d and %d are refused', (header, base, down, message) =>
    expect(
      refusal(grid(...TAPE), PDS, grid(`Scenario|Weight|${header}`, `Base|0.6|${base}`, `Down|0.4|${down}`)),
    ).toMatch(message),
  );

  describe('paths of z', () => {
    const MATRIX = grid('From/to|BBB|BB|Default', 'BBB|0.95|0.048|0.002', 'BB|0.07|0.92|0.01');
    const args = (...rows) => ['RATING.SHIFT', MATRIX, grid(...rows), 0.12, 'show=table, years=1'];

    test.each(['Period', '0'])('a corner of %s stands over the years', (corner) =>
      expect(columnsOf(...args(`${corner}|Base|Down`, '1|0|-2', '2|0|-1')).Scenario).toEqual([
        'Base',
        'Down',
      ]),
    );

    test.each([
      [['Quarter|Base|Down', '1|0|-2', '2|0|-1'], /each year/],
      [['Scenario|Q1|Q2', 'Base|0|0', 'Down|-2|-1'], /each year/],
      [['GDP growth', '-0.02', '0.01'], /is not a value of z/],
      [['-2%'], /is not a value of z/],
    ])('%j is refused', (rows, message) => expect(errorOf(...args(...rows))).toMatch(message));
  });
});
