// Curves and retyped inputs that each spreadsheet program is tried on.
import fc from 'fast-check';
import { scheduleFor } from '../../../../src/engine/cds/contract';
import { flatPillar, spreadFromUpfront } from '../../../../src/engine/cds/flatQuote';
import { cleanValue, parSpread, valueLegs } from '../../../../src/engine/cds/legs';
import { curveFromRates } from '../../../../src/engine/curves/curve';
import { dayOf } from '../../../../src/engine/dates/day';
import { curveSheet } from '../../../../src/sheets/models/curve/curveSheet';
import { WORKINGS_COLUMN } from '../../../../src/sheets/models/curve/live/liveTable';
import { fitCurve } from '../../../../src/sheets/models/curve/fit';
import { NOTHING_TAKEN, takenAfter } from '../../../../src/sheets/names';
import { liveCurve, retyped } from '../../../support/plans';
import { expectClose } from '../../../support/worksheet';

export const DISNEY = {
  name: 'Disney',
  terms: [1, 2, 3, 5, 7, 10],
  quotes: [0.0009, 0.0013, 0.002, 0.0033, 0.0047, 0.0061],
  recovery: 0.4,
  discount: 0.05,
  method: 'annual table',
};

export const STANDARD = { method: 'standard contract', tradeDate: dayOf(2026, 12, 21) };

const between = (least, most) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => least + ((most - least) * i) / 1e6);
const logBetween = (least, most) => between(Math.log(least), Math.log(most)).map(Math.exp);

const interestRate = fc.oneof(fc.constant(0), between(-0.06, 0), between(0, 0.2));
const discountTable = fc
  .tuple(
    fc.constantFrom('Zero rate', 'Forward rate', 'Discount factor'),
    fc.array(between(-0.02, 0.08), { minLength: 3, maxLength: 3 }),
  )
  .map(([label, rates]) => [
    ['Term', label],
    ...[0.4, 2, 6].map((term, i) => [
      term,
      label === 'Discount factor' ? Math.exp(-term * rates[i]) : rates[i],
    ]),
  ]);

const contract = fc.oneof(
  fc.record({ method: fc.constantFrom('annual table', 'quarterly table', 'exact legs') }),
  fc.record({
    method: fc.constant('standard contract'),
    tradeDate: fc.noBias(fc.integer({ min: dayOf(2009, 1, 1), max: dayOf(2035, 1, 1) })),
    calendar: fc.constantFrom(undefined, 'NYM', 'TYO'),
  }),
  fc.record({
    options: fc.constantFrom(
      'legs=mid',
      'legs=end_full; frequency=2',
      'legs=continuous',
      'frequency=1',
      'legs=end; frequency=12',
      'start=0.5',
      'quarterly table; start=0.25',
    ),
  }),
);

const draws = fc.record({
  contract,
  terms: fc.subarray([1, 2, 3, 4, 5, 7, 10], { minLength: 1, maxLength: 5 }),
  hazards: fc.array(logBetween(0.00017, 3), { minLength: 5, maxLength: 5 }),
  discount: fc.oneof(interestRate, discountTable),
  recovery: between(0, 0.8),
  quote: fc.constantFrom('par', 'par', 'upfront', 'quoted'),
  coupon: fc.constantFrom(0.01, 0.05),
});

/** The request whose quotes are the prices of the drawn hazard curve; undefined if the engine refuses it. */
function requestOf({ contract, terms, hazards, discount, recovery, quote, coupon }) {
  const tame = { name: 'Random', ...contract, terms, discount, recovery, quotes: terms.map(() => 0.01) };
  const market = fitCurve(tame);
  const hazard = curveFromRates(market.calibration.hazard.times, hazards.slice(0, terms.length));
  try {
    const quotes = terms.map((term) => {
      const schedule = scheduleFor(term, market.conventions);
      const legs = valueLegs(schedule, hazard, market.discount);
      if (quote === 'par') return parSpread(legs, recovery);
      const upfront = cleanValue(legs, coupon, recovery);
      return quote === 'upfront'
        ? upfront
        : spreadFromUpfront(flatPillar(schedule, market.discount), coupon, upfront, recovery);
    });
    const request = { ...tame, quotes, quote, coupon };
    return fitCurve(request) && request;
  } catch {
    return undefined;
  }
}

/** Seeded curves with hazard rates from 1 bp of spread to 3, under every convention. */
export const randomRequests = (count) => fc.sample(draws, count).map(requestOf).filter(Boolean);

/** The sheet of `request`, written for other inputs and then retyped. */
export function writtenThenRetyped(request, taken) {
  const { quote, quotes, recovery, discount, coupon } = request;
  const isFlat = typeof discount === 'number';
  const isDated = request.method === STANDARD.method;
  const other = {
    recovery: 0.25,
    coupon: 0.02,
    discount: isFlat ? 0.03 : discount,
    ...(isDated && STANDARD),
  };
  const plan = curveSheet(
    { ...request, ...other, quotes: quotes.map(() => (quote === 'upfront' ? 0 : 0.02)) },
    'live',
    taken,
  );
  return retyped(plan, {
    Quotes: quotes.map((each) => (quote === 'upfront' ? each : each * 1e4)),
    Recovery: recovery,
    ...(isDated && { Trade_date: request.tradeDate }),
    ...(isFlat && { Interest_rate: discount }),
    ...((quote ?? 'par') !== 'par' && { Coupon_bp: coupon * 1e4 }),
  });
}

/** Plans that can share a workbook: `build` gets an item and the names taken so far. */
export const sideBySide = (items, build) =>
  items.reduce((plans, item) => [...plans, build(item, takenAfter(NOTHING_TAKEN, ...plans))], []);

export const errorsIn = (plan) => plan.cells.filter(({ isError }) => isError);

export function expectEngineFigures(plan, request) {
  const { Survival, Status } = liveCurve(plan);
  const survival = fitCurve(request).points.map((point) => point.survival);
  expect(errorsIn(plan)).toEqual([]);
  expect({ request, unfitted: Status.filter((words) => !/^(OK|Not determined)/.test(words)) }).toEqual({
    request,
    unfitted: [],
  });
  expectClose(Survival, survival, { abs: 1e-10 }, JSON.stringify(request));
}

const short = { ...DISNEY, terms: [1, 2, 3], quotes: [0.01, 0.012, 0.014] };
const dated = { ...short, ...STANDARD };
const byDate = { ...dated, terms: [2027, 2028, 2029].map((year) => ({ date: dayOf(year, 12, 20) })) };
const upfronts = { ...dated, quote: 'upfront', coupon: 0.01, quotes: [0.01, 0.02, 0.03] };
const quoted = { ...dated, quote: 'quoted', coupon: 0.01 };
const onCurve = {
  ...short,
  method: 'exact legs',
  discount: [
    ['Term', 'Discount factor'],
    [1, 0.96],
    [5, 0.8],
  ],
};
const [OK, WAITS] = [/^OK$/, /^Waits for an earlier quote/];
const all = (words) => [words, words, words];
const secondFactor = (value) => ({ Discount_curve: { '2,1': value } });

/** [what happens, the request, what is typed, the three statuses] */
export const MISHAPS = [
  ['a quote that needs a negative rate', short, { Quotes: { 1: 30 } }, [OK, /^Too low/, WAITS]],
  ['a dated quote that needs a negative rate', dated, { Quotes: { 1: 30 } }, [OK, /^Too low/, WAITS]],
  ['a floored quote', { ...dated, negative: 'zero' }, { Quotes: { 1: 30 } }, [OK, /^Floored at zero/, OK]],
  ['an allowed negative rate', { ...short, negative: 'allow' }, { Quotes: { 1: 30 } }, all(OK)],
  ['a spread that no rate reaches', short, { Quotes: { 2: 9000 } }, [OK, OK, /^No hazard rate up to 2000%/]],
  ['an upfront above the loss', upfronts, { Quotes: { 1: 0.7 } }, [OK, /^No hazard rate up to/, WAITS]],
  ['an upfront of exactly 0', upfronts, { Quotes: { 0: 0 } }, all(OK)],
  [
    'a quoted spread past the highest rate',
    quoted,
    { Quotes: { 0: 500000 } },
    [/^No hazard rate up to/, WAITS, WAITS],
  ],
  ['a blank quote', dated, { Quotes: { 1: null } }, [OK, /^Type the spread as a number/, WAITS]],
  ['a blank upfront', upfronts, { Quotes: { 0: null } }, [/^Type the upfront/, WAITS, WAITS]],
  ['a quote that is text', quoted, { Quotes: { 1: '61bp' } }, [OK, /^Type the spread/, WAITS]],
  ['a negative quote', short, { Quotes: { 0: -5 } }, [/^Out of range: the spread/, WAITS, WAITS]],
  ['a huge quote', short, { Quotes: { 2: 1e300 } }, [OK, OK, /^Out of range: the spread/]],
  ['a blank recovery', short, { Recovery: null }, all(/^Type the recovery/)],
  ['a recovery of 40', dated, { Recovery: 40 }, all(/^Out of range: the recovery/)],
  ['a rate that is text', dated, { Interest_rate: 'five' }, all(/^Type the interest rate/)],
  ['a rate of 5', short, { Interest_rate: 5 }, all(/^Out of range: the interest rate/)],
  ['a blank coupon', upfronts, { Coupon_bp: null }, all(/^Type the coupon/)],
  ['a blank discount factor', onCurve, secondFactor(null), all(/^Check the discount curve/)],
  ['a negative discount factor', onCurve, secondFactor(-1), all(/^Check the discount curve/)],
  ['a discount factor per 100', onCurve, secondFactor(80), all(/discount curve/)],
  ['discount terms out of order', onCurve, { Discount_curve: { 2: 0.5 } }, all(/^Check the discount curve/)],
  [
    'a retyped discount header',
    onCurve,
    { Discount_curve: { '0,1': 'Zero rate' } },
    all(/headers are fixed/),
  ],
  ['a blank trade date', dated, { Trade_date: null }, all(/^Type the trade date/)],
  ['a trade date past a maturity', byDate, { Trade_date: dayOf(2028, 1, 3) }, all(/has matured/)],
  ['a trade date years earlier', byDate, { Trade_date: dayOf(2020, 1, 3) }, all(/^The table is too short/)],
  ['a retyped term', short, { Hazard_curve: { 3: 4 } }, [OK, OK, /^Maturities are fixed/]],
  [
    'a quote typed over the table',
    short,
    { Bootstrap_table: { '3,1': 99 } },
    [OK, /^Type quotes here/, WAITS],
  ],
  [
    'a hazard rate typed over the table',
    short,
    { Bootstrap_table: { '4,3': 0.01 } },
    [OK, OK, /^The table misses/],
  ],
  [
    'a dated par spread typed over',
    dated,
    { Bootstrap_table: { '5,10': 50 } },
    [/^The table misses/, OK, OK],
  ],
  ['a retyped tenor', dated, { Hazard_curve: { 3: '4Y' } }, [OK, OK, /^Maturities are fixed/]],
];

export const mishapSheet = ([, request, typed], taken) => retyped(curveSheet(request, 'live', taken), typed);

/** The statuses are those expected, and a quote that is not fitted shows no figure and raises the banner. */
export function expectStatuses(plan, [title, , , statuses]) {
  const curve = liveCurve(plan);
  expect([title, errorsIn(plan).filter(({ column }) => column < WORKINGS_COLUMN)]).toEqual([title, []]);
  expect([title, curve.Status]).toEqual([title, statuses.map((words) => expect.stringMatching(words))]);
  for (const header of ['Hazard rate', 'Survival', 'Default probability', 'Par spread (bp)']) {
    const missing = header === 'Hazard rate' ? 'Not fitted' : '';
    const types = curve.Status.map((words) =>
      /^(OK|Floored|The table misses)/.test(words) ? expect.any(Number) : missing,
    );
    expect([title, curve[header]]).toEqual([title, types]);
  }
  const banner = plan.cells.find(({ row }) => row === 2).value ?? '';
  expect([title, banner === '']).toEqual([title, curve.Status.every((words) => words === 'OK')]);
  expect(banner).toContain(curve.Status.find((words) => words !== 'OK') ?? '');
}
