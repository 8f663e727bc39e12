import * as library from '../../src/library';
import { CATALOGUE } from '../../src/functions/catalogue';
import { callNameOf, extrasByKey, optionsByKey } from '../../src/library/names';
import { samplesOf } from '../../src/library/typings/samples';
import { cellsOf, expectClose, outcomeOf, recordOf, valueOf } from '../support/worksheet';
import { typedExample } from './examples';

const { BOND, calculate, CDS, FIRM, HAZARD, InputError, INTENSITY, PORTFOLIO, QuoteFitError, RATES, RATING } =
  library;

const EVERY = CATALOGUE.map((declaration) => [declaration.name, declaration]);

function callOf(declaration) {
  const { namespace, method } = callNameOf(declaration);
  return library[namespace][method];
}

const serialOf = (value) =>
  /^\d{4}-\d\d-\d\d$/.test(value) ? (Date.parse(value) - Date.parse('1899-12-30')) / 864e5 : value;
const lettersOf = (label) =>
  [...String(label).toLowerCase().replace('&', 'n').replace(/\W|_/g, '')].sort().join('');
const isFilled = (cell) => cell !== '' && cell !== null;

/** Its labels and values, whatever their spelling. */
const pairsOf = (entries) =>
  entries.filter(([, value]) => isFilled(value)).map(([label, value]) => [lettersOf(label), serialOf(value)]);

function expectSameAsCells(result, cells) {
  if (typeof result !== 'object') expect([[serialOf(result)]]).toEqual(cells);
  else if (typeof result[0] === 'number') expect(result).toEqual(cells.flat());
  else if (Array.isArray(result)) {
    const [header, ...rows] = cells;
    expect(result.map((row) => pairsOf(Object.entries(row)))).toEqual(
      rows.map((row) => pairsOf(header.map((label, i) => [label, row[i]]))),
    );
  } else if (result.values) {
    const { rows, columns, values, ...others } = result;
    const body = cells.slice(rows ? 1 : 0, values.length + (rows ? 1 : 0));
    expect(values).toEqual(
      body.map((row) => row.slice(rows ? 1 : 0).map((cell) => (cell === '' ? null : cell))),
    );
    if (rows)
      expect([rows, columns]).toEqual([body.map(([label]) => String(label)), cells[0].slice(1).map(String)]);
    expect(pairsOf(Object.entries(others))).toEqual(pairsOf(cells.slice(values.length + (rows ? 1 : 0))));
  } else expect(pairsOf(Object.entries(result))).toEqual(pairsOf(cells));
}

/** The example's arguments, with these settings in place of any `field` or `show` of its own. */
function exampleArguments({ parameters, example }, ...settings) {
  const own = String(example.args[parameters.length] ?? '').split(';');
  const kept = own.filter((setting) => !/^\s*(field|show)=/.test(setting));
  return [...parameters.map((_, i) => example.args[i] ?? null), [...kept, ...settings].join(';')];
}

describe.each(EVERY)('%s', (name, declaration) => {
  const input = { ...typedExample(declaration), show: undefined };
  const call = callOf(declaration);

  test("gives the worksheet's cells, whatever is shown", () => {
    expectSameAsCells(call(input), cellsOf(name, ...exampleArguments(declaration)));
    for (const show of optionsByKey(declaration).get('show')?.kind.words ?? []) {
      const outcome = outcomeOf(name, ...exampleArguments(declaration, `show=${show}`));
      if (Array.isArray(outcome)) expectSameAsCells(call({ ...input, show }), outcome);
      else expect(() => call({ ...input, show })).toThrow(InputError);
    }
    for (const [key, label] of extrasByKey(declaration)) {
      const outcome = outcomeOf(name, ...exampleArguments(declaration, `field=${label}`));
      const values = [call({ ...input, include: [key] })].flat().map((row) => serialOf(row[key]));
      expect(values.filter((value) => value !== undefined)).toEqual(
        Array.isArray(outcome) ? outcome.flat().filter(isFilled) : [],
      );
    }
  });

  test('refuses NaN, a Date or an object anywhere, naming the key', () => {
    const withLast = (value, bad) => {
      if (typeof value !== 'object' || value === null) return bad;
      const last = Object.keys(value).at(-1);
      return Object.assign(Array.isArray(value) ? [] : {}, value, { [last]: withLast(value[last], bad) });
    };
    for (const key of [
      ...declaration.parameters.map((each) => each.name),
      ...optionsByKey(declaration).keys(),
    ])
      for (const bad of [NaN, new Date(0), { a: 1, b: 2 }]) {
        let error;
        try {
          call({ ...input, [key]: withLast(input[key], bad) });
        } catch (thrown) {
          error = thrown;
        }
        expect([key, String(bad), error?.name, error?.argument]).toEqual([
          key,
          String(bad),
          'InputError',
          key,
        ]);
      }
  });
});

test('every key is an identifier, and none stands for two things', () => {
  for (const declaration of CATALOGUE) {
    const keys = [
      ...declaration.parameters.map(({ name }) => name),
      ...optionsByKey(declaration).keys(),
      'include',
    ];
    expect(keys.filter((key, i) => keys.indexOf(key) < i || !/^[a-z][a-zA-Z\d]*$/.test(key))).toEqual([]);
    const own = declaration.options.filter(({ name }) => name !== 'field' && name !== 'errors');
    expect(optionsByKey(declaration).size).toBe(own.length);
  }
});

test('names of several words keep their spelling', () => {
  const promised = {
    HAZARD: 'bootstrapAll defaultProb defaultTime fromBonds fromSpread fromYields simulateTime timeDensity',
    CDS: 'annualTable baseCorrelation binarySpread bookRisk cashFlows hullWhite impliedVol indexBasis indexOption indexVol parSpread quotedSpread spreadOption',
    BOND: 'annualTable',
    INTENSITY: 'fitCir fitLattice fitShift twoFactor',
    FIRM: 'blackCox fitMerton kmvDated longstaffSchwartz',
    RATING: 'defaultProb',
    PORTFOLIO: 'valueAtRisk',
  };
  for (const [namespace, names] of Object.entries(promised))
    expect(Object.keys(library[namespace])).toEqual(expect.arrayContaining(names.split(' ')));
});

const MARKET = { discount: 0.03, recovery: 0.4 };
const QUOTES = { ...MARKET, terms: [1, 3, 5], quotes: ['50bp', '80bp', '110bp'] };
const MATRIX = {
  rows: ['Baa', 'Ba'],
  columns: ['Baa', 'Ba', 'D'],
  values: [
    [0.9, 0.08, 0.02],
    [0.1, 0.8, 0.1],
  ],
};

describe('any result that is a curve is accepted as one', () => {
  const sampled = CATALOGUE.filter(({ result }) => result.shape !== 'single').map((each) => [
    each,
    samplesOf(each),
  ]);
  const curvesWith = (keys) =>
    sampled.flatMap(([declaration, samples]) =>
      samples
        .filter(({ input, result }) => {
          const rows = [result].flat();
          const terms = new Set(rows.map(({ term }) => term));
          const isCurve = rows.every((row) => typeof row.term === 'number' && keys.some((key) => key in row));
          return (
            Array.isArray(result) &&
            isCurve &&
            terms.size === rows.length &&
            !(rows[0].date && !input.tradeDate)
          );
        })
        .slice(0, 1)
        .map(({ input, result }) => [declaration.name, result, input.tradeDate]),
    );

  test.each(curvesWith(['survival', 'defaultProbability']))('%s as a hazard', (_, hazard, tradeDate) => {
    const last = hazard.at(-1);
    const term = last.date ?? last.term;
    const expected = last.survival ?? 1 - last.defaultProbability;
    expectClose(
      [
        HAZARD.survival({ term, hazard, tradeDate }),
        library.survival({ term, hazard, tradeDate }),
        calculate('HAZARD.SURVIVAL', term, hazard, tradeDate)[0][0],
      ],
      [expected, expected, expected],
      { abs: 1e-12 },
    );
  });

  test.each(curvesWith(['discountFactor']))('%s as a discount', (_, discount, tradeDate) => {
    const {
      date,
      term = date,
      discountFactor,
    } = { ...discount.at(-1), ...(tradeDate && { term: undefined }) };
    expectClose(
      [
        RATES.discount({ term, discount, tradeDate }),
        calculate('RATES.DISCOUNT', term, discount, tradeDate)[0][0],
      ],
      [discountFactor, discountFactor],
      { abs: 1e-12 },
    );
  });

  test('a best fit of bonds that share a maturity', () => {
    const hazard = HAZARD.fromBonds({
      ...MARKET,
      maturities: [2, 2],
      coupons: 0.05,
      prices: [100, 101],
      fit: 'best',
    });
    expect(hazard.map(({ miss }) => Math.sign(miss)).sort()).toEqual([-1, 1]);
    expectClose(HAZARD.survival({ term: 2, hazard }), hazard[0].survival, { abs: 1e-15 });
  });

  test('the cells of calculate, in the typed calls', () => {
    const hazard = calculate('HAZARD.BOOTSTRAP', QUOTES.terms, QUOTES.quotes, 0.03, 0.4, '2026-03-02');
    const contract = { ...MARKET, maturity: '3Y', hazard, tradeDate: '2026-03-02' };
    expectClose([CDS.parSpread(contract), library.parSpread(contract)], [0.008, 0.008], { abs: 1e-14 });
  });

  test('many names, with one picked and one that failed', () => {
    const table = [
      { name: 'Alder', '1Y': '50bp', '5Y': '90bp', recovery: 0 },
      { name: 'Birch', '1Y': '900bp', '5Y': '10bp', recovery: 0.4 },
    ];
    const tradeDate = '2026-03-02';
    const hazards = HAZARD.bootstrapAll({ table, ...MARKET, tradeDate });
    expect(hazards.at(-1)).toEqual({ name: 'Birch', status: expect.stringMatching(/5Y/) });
    const contract = { maturity: '5Y', discount: 0.03, tradeDate };
    const hazard = HAZARD.pick({ name: 'Alder', hazards });
    expect(hazard).toEqual(hazards.slice(0, 2));
    expect(hazard[0].recovery).toBe(0);
    expectClose(CDS.parSpread({ ...contract, hazard }), 0.009, { abs: 1e-14 });
    expectClose(CDS.index({ ...contract, coupon: '100bp', hazards: hazard }).intrinsicSpread, 0.009, {
      abs: 1e-14,
    });
    expect(() => CDS.index({ ...contract, coupon: '100bp', hazards })).toThrow(/^hazards: "Birch" failed/);
    expect(() => CDS.parSpread({ ...contract, hazard: hazards.slice(2) })).toThrow(/^hazard: /);
  });

  test('matrices, generators and values by rating', () => {
    const twoYears = RATING.matrix({ matrix: MATRIX, term: 2 });
    expectClose(twoYears.values[0], [0.818, 0.136, 0.046], { abs: 1e-15 });
    expectClose(calculate('RATING.MATRIX', twoYears, 1)[1].slice(1), [0.818, 0.136, 0.046], { abs: 1e-15 });
    expectClose(RATING.defaultProb({ matrix: MATRIX, terms: [2] }), [{ term: 2, Baa: 0.046, Ba: 0.182 }], {
      abs: 1e-15,
    });

    const generator = RATING.generator({ matrix: MATRIX });
    const factor = { start: 1, speed: 0, level: 1, volatility: 0 };
    const [best] = RATING.lando({ generator, maturity: 2, factor, rate: 0.03, recovery: 0.4 });
    expectClose(best, { rating: 'Baa', defaultProbability: 0.046 }, { abs: 1e-10 });

    const curves = { rows: ['Baa', 'Ba'], columns: [1], values: [[0.05], [0.1]] };
    const values = PORTFOLIO.revalue({
      maturities: 2,
      coupons: 0,
      curves,
      recovery: 0.4,
      notionals: 100,
      frequency: 1,
    });
    const { mean } = PORTFOLIO.valueAtRisk({
      matrix: MATRIX,
      ratings: 'Baa',
      values,
      correlation: 0,
      confidence: 0.99,
    });
    expectClose(mean, 90 / 1.05 + 8 / 1.1 + 0.8, { abs: 1e-12 });
  });

  test('a process, fitted or shifted', () => {
    const fit = { ...QUOTES, speed: 0.3, volatility: 0.05 };
    const contract = { ...MARKET, maturity: 5 };
    const intensity = INTENSITY.fitCir({ ...fit, show: 'process' });
    const { start, level } = INTENSITY.fitCir(fit);
    expect(INTENSITY.cir({ ...contract, intensity })).toEqual(
      INTENSITY.cir({ ...contract, intensity: { start, level, speed: 0.3, volatility: 0.05 } }),
    );
    const shifted = INTENSITY.fitShift({ ...QUOTES, intensity });
    expectClose(INTENSITY.cir({ ...contract, intensity: shifted }).parSpread, 0.011, { abs: 1e-9 });
  });
});

test('a parameter and an option of one name each have a key', () => {
  const trade = { notional: 1e7, maturity: '5Y', coupon: '100bp', ...MARKET, tradeDate: '2025-10-15' };
  expectClose(CDS.ticket({ ...trade, quote: 97.5, quoteType: 'price' }).upfront, 0.025, { abs: 1e-14 });
  expect(BOND.price({ maturity: 5, coupon: 0.05, hazard: 0.02, ...MARKET, recoveryType: 'treasury' })).toBe(
    valueOf('BOND.PRICE', 5, 0.05, 0.02, 0.03, 0.4, null, 'recovery=treasury'),
  );
  expectSameAsCells(
    CDS.cs01({ ...trade, ...QUOTES, quote: 'quoted', quoteCoupon: '500bp' }),
    cellsOf(
      'CDS.CS01',
      1e7,
      '5Y',
      0.01,
      QUOTES.terms,
      QUOTES.quotes,
      0.03,
      0.4,
      '2025-10-15',
      'quote=quoted; coupon=5%',
    ),
  );
});

test('unit is of the input alone, and a point may say how it compounds', () => {
  const [{ parSpread }] = HAZARD.bootstrap({ ...MARKET, terms: [1], quotes: [60], unit: 'bp' });
  const discount = [{ term: 2, zeroRate: 0.05, compounding: 'annual' }];
  expectClose([parSpread, RATES.discount({ term: 2, discount })], [0.006, 1.05 ** -2], { abs: 1e-14 });
});

test('a quote of 0 is a quote', () => {
  const [point] = HAZARD.bootstrap({ ...MARKET, terms: [5], quotes: [0], quote: 'upfront', coupon: '100bp' });
  expectClose(point.parSpread, 0.01, { abs: 1e-14 });
});

test('a trade that fails has only its text, and so has its total', () => {
  const trade = { notional: '10MM', coupon: '100bp', maturity: '2030-12-20' };
  const book = {
    trades: [
      { ...trade, name: 'Alder' },
      { ...trade, name: 'Elm', id: 'T2' },
    ],
    quotes: [{ name: 'Alder', tenor: '5Y', upfront: 0, coupon: '100bp', recovery: 0.4 }],
    discount: 0.03,
    valuationDate: '2025-10-15',
  };
  const [alder, elm] = CDS.book(book);
  expectClose(alder, { id: 1, maturity: '2030-12-20', cleanValue: 0, status: 'OK' }, { abs: 1e-6 });
  expect(elm).toMatchObject({ id: 'T2', status: expect.stringMatching(/Elm/) });
  expect(elm).not.toHaveProperty('cleanValue');
  expect(CDS.book({ ...book, by: 'currency' })[0]).not.toHaveProperty('cleanValue');
  expect(CDS.book({ ...book, quotes: [{ name: 'Alder', '5Y': 200, recovery: 0.4 }] })[0].status).toMatch(
    /unit: 'bp'/,
  );
  expect(() => CDS.book({ ...book, trades: [book.trades[0], null] })).toThrow(
    /^trades: item 2 must be an object/,
  );
  expect(CDS.bookRisk(book).map((row) => typeof row['5Y'])).toEqual(['number', 'undefined']);
});

test('dates in a table that an option gives are text', () => {
  const equityValues = [40, 42, 41, 43].map((equity, i) => ({ date: `2026-01-0${5 + i}`, equity }));
  const series = FIRM.kmv({
    equityValues,
    shortDebt: 30,
    longDebt: 40,
    maturity: 1,
    rate: 0.03,
    show: 'series',
  });
  expect(series).toMatchObject(equityValues);
});

const OPTION = { expiry: 1, maturity: 5, strike: '100bp', volatility: 0.4, hazard: 0.02, ...MARKET };

test('yes and no may be true and false', () => {
  expect(CDS.option({ ...OPTION, knockout: false }).payer).toBe(
    recordOf('CDS.OPTION', 1, 5, 0.01, 0.4, 0.02, 0.03, 0.4, null, 'knockout=no').Payer,
  );
});

test.each([
  [
    () => HAZARD.bootstrap({ ...QUOTES, fixed_basis: 1 }),
    /^fixed_basis: is unknown. Use terms, .*fixedBasis/,
  ],
  [() => HAZARD.bootstrap({ ...QUOTES, fixedBasis: 'x' }), /^fixedBasis: "x" is not one of/],
  [() => HAZARD.bootstrap({ ...QUOTES, spotDays: 1 }), /^discount: .*the option spotDays has no effect/],
  [() => HAZARD.bootstrap({ ...QUOTES, quotes: [50, 80, 110] }), /^quotes: 50 has no unit.*unit: 'bp'/],
  [() => HAZARD.bootstrap({ ...QUOTES, discount: undefined }), /^discount: is blank or missing/],
  [
    () => HAZARD.bootstrap({ ...QUOTES, discount: [{ zeroRate: 0.03 }, { zeroRate: 0.04 }] }),
    /^discount: must be one rate, or/,
  ],
  [
    () => HAZARD.bootstrap({ ...QUOTES, discount: [{ term: 1, zeroRate: 0.03, compounding: 'often' }] }),
    /^discount: compounding must be/,
  ],
  [
    () => BOND.price({ maturity: 5, coupon: 0.05, hazard: 0.02, ...MARKET, recoveryType: 'x' }),
    /^recoveryType: /,
  ],
  [() => RATES.curve({ terms: [1], values: [0.03], kind: 'Zero rate', frequency: 2 }), /^frequency: /],
  [
    () => HAZARD.lifetime({ hazard: 0.02, include: ['mode'] }),
    /^include: mode is unknown. Use standardDeviation/,
  ],
  [
    () => RATING.matrix({ matrix: { ...MATRIX, rows: ['Baa'] }, term: 2 }),
    /^matrix: rows must be a list of 2/,
  ],
  [() => INTENSITY.cir({ ...MARKET, maturity: 5, intensity: { start: 0.02 } }), /^intensity: has no speed/],
])('refusal %#', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test('a quote that nothing fits keeps its class and its range', () => {
  const call = () => HAZARD.bootstrap({ ...QUOTES, quotes: ['900bp', '20bp', '20bp'] });
  expect(call).toThrow(QuoteFitError);
  expect(call).toThrow(/negative: 'zero' or negative: 'allow'/);
  expect(call).toThrow(expect.objectContaining({ unfitted: expect.objectContaining({ label: '3Y' }) }));
});
