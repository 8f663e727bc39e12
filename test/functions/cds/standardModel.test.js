// Every reference case of the ISDA CDS Standard Model, through the worksheet functions.
import reference from '../../fixtures/isda-cases.json';
import { following } from '../../../src/engine/dates/calendar';
import { isoOf, isWeekday, serialOf } from '../../support/dates';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const { tolerances, rateQuotes, discountCurves } = reference;

const casesOfKind = (...kinds) =>
  [...reference.cases, ...reference.published]
    .filter(({ kind }) => kinds.includes(kind))
    .map((each) => [each.id, each]);

const NAMED = {
  'USD-SOFR': 'SOFR',
  'EUR-ESTR': 'ESTR',
  'GBP-SONIA': 'SONIA',
  'JPY-TONA': 'TONA',
  'CHF-SARON': 'SARON',
  'AUD-AONIA': 'AONIA',
  'USD-20': 'USD LIBOR',
  'JPY-20': 'JPY LIBOR',
  'c-usdIbor': 'USD LIBOR',
  'c-eurIbor': 'EUR IBOR',
  'c-jpyIbor': 'JPY LIBOR',
};

const weekdaysBetween = (from, to) =>
  Array.from({ length: to - from }, (_, i) => from + i + 1).filter(isWeekday).length;

/** Market quotes under their curve's name where it has one, and else under Swap rate with its conventions. */
function quotedMarket(key, tradeDate, { isTrade }) {
  const { instruments, spotDate, fixedMonths, fixedDayCount, depositDayCount } = rateQuotes[key];
  const name = Object.entries(NAMED).find(([prefix]) => key.startsWith(prefix))?.[1];
  const table = [['Tenor', name ?? 'Swap rate'], ...instruments.map(([, tenor, rate]) => [tenor, rate])];
  const spotDays = weekdaysBetween(serialOf(tradeDate), serialOf(spotDate));
  if (name) return [table, isTrade ? [] : [`spot_days=${spotDays}`]];
  const settings = [
    `spot_days=${spotDays}`,
    `fixed_frequency=${12 / fixedMonths}`,
    `fixed_basis=${fixedDayCount}`,
  ];
  return [table, depositDayCount ? [...settings, 'deposits_to=1Y'] : settings];
}

function marketOf({ tradeDate, rateQuotes: quotes, discountCurve, calendar, accrualStart }) {
  const [discount, curveSettings] = quotes
    ? quotedMarket(quotes, tradeDate, { isTrade: true })
    : [[['Date', 'Discount factor'], ...discountCurves[discountCurve]], []];
  const contract = [calendar && `calendar=${calendar}`, accrualStart && `start=${accrualStart}`];
  const options = (...more) =>
    [...curveSettings, ...contract, 'unit=decimal', ...more].filter(Boolean).join('; ');
  return { discount, options, curveOptions: curveSettings.join('; ') };
}

const AMOUNTS = /principal|accrued$|cashSettlement|DV01|Risk|Exposure|protectionLeg|cs01|Value/i;

function toleranceOf(field, notional) {
  if (field === 'accruedDays') return 0;
  if (AMOUNTS.test(field)) return tolerances.amountsPerUnitNotional * notional;
  if (/spread|hazard/i.test(field)) return tolerances.spreadsAndHazardRates;
  return tolerances[field] ?? tolerances.discountFactorsAndProbabilities;
}

/** Holds every expected field to the case's own tolerance if it is a published one, and else to the common ones. */
function expectFields(actual, expected, tolerance, notional) {
  for (const field of Object.keys(expected)) {
    expectClose(
      actual[field],
      expected[field],
      { abs: tolerance?.[field] ?? toleranceOf(field, notional) },
      field,
    );
  }
}

test.each(casesOfKind('discountCurve'))('discount curve %s', (_, { input, expected, tolerance }) => {
  // The factors are 1 on the spot date, and some dates precede it.
  const { spotDate } = rateQuotes[input.rateQuotes];
  let tradeDate = serialOf(spotDate);
  while (tradeDate > serialOf(input.dates[0]) || (tradeDate < serialOf(spotDate) && !isWeekday(tradeDate)))
    tradeDate--;
  const [table, settings] = quotedMarket(input.rateQuotes, isoOf(tradeDate), { isTrade: false });
  const [[atSpot], ...factors] = cellsOf(
    'RATES.DISCOUNT',
    [spotDate, ...input.dates],
    table,
    tradeDate,
    settings.join(';'),
  );
  expectFields({ discountFactors: factors.map(([factor]) => factor / atSpot) }, expected, tolerance);
});

test.each(casesOfKind('spreadToUpfront', 'upfrontToSpread'))(
  'conversion %s',
  (_, { kind, input, expected, tolerance }) => {
    const { notional, maturity, coupon, recovery, tradeDate } = input;
    const { discount, options, curveOptions } = marketOf(input);
    const isSpread = kind === 'spreadToUpfront';
    const trade = [
      maturity,
      coupon,
      isSpread ? input.quotedSpread : input.pointsUpfront,
      discount,
      recovery,
      tradeDate,
    ];
    if (expected.error)
      return expect(errorOf('CDS.QUOTEDSPREAD', ...trade, options())).toMatch(/^upfront: .* would fit/);

    const ticket = recordOf('CDS.TICKET', notional, ...trade, options(!isSpread && 'quote=upfront'));
    const converted = valueOf(isSpread ? 'CDS.UPFRONT' : 'CDS.QUOTEDSPREAD', ...trade, options());
    expect(converted).toBe(isSpread ? ticket.Upfront : ticket['Quoted spread']);
    const toSettlement = valueOf(
      'RATES.DISCOUNT',
      ticket['Settlement date'],
      discount,
      tradeDate,
      curveOptions,
    );
    const actual = {
      stepIn: isoOf(ticket['Accrual start'] + ticket['Accrued days']),
      cashSettle: isoOf(ticket['Settlement date']),
      accrualStart: isoOf(ticket['Accrual start']),
      accruedDays: ticket['Accrued days'],
      pointsUpfront: ticket.Upfront,
      quotedSpread: ticket['Quoted spread'],
      price: ticket.Price,
      principal: ticket.Principal,
      accrued: ticket.Accrued,
      cashSettlement: ticket['Cash settlement'],
      hazardRate: ticket['Hazard rate'],
      defaultProbability: ticket['Default probability'],
      spreadDV01: ticket['Spread DV01'],
      irDV01: ticket['IR DV01'],
      recoveryRisk: ticket['Recovery risk'],
      defaultExposure: ticket['Default exposure'],
      dirtyValueOnTradeDate: ticket['Cash settlement'] * toSettlement,
    };
    expectFields(actual, expected, tolerance, notional);
  },
);

function priced({ maturity, coupon, notional }, hazard, { recovery, tradeDate }, { discount, options }) {
  const market = [hazard, discount, recovery, tradeDate, options()];
  const flows = columnsOf('CDS.CASHFLOWS', maturity, coupon, ...market);
  const principal = notional * valueOf('CDS.VALUE', maturity, coupon, ...market);
  expectClose(notional * flows.Value.reduce((sum, value) => sum + value), principal, {
    abs: 1e-14 * notional,
  });
  return {
    parSpread: valueOf('CDS.PARSPREAD', maturity, ...market),
    riskyAnnuity: valueOf('CDS.ANNUITY', maturity, hazard, discount, tradeDate, options()),
    protectionLeg: notional * valueOf('CDS.PROTECTION', maturity, ...market),
    principal,
    accrued: notional * flows.Accrued[0],
    cashSettlement: principal - notional * flows.Accrued[0],
  };
}

test.each(casesOfKind('priceFromCurves'))('price %s', (_, { input, expected, tolerance }) => {
  const hazard = [['Date', 'Survival'], ...input.survivalCurve];
  expectFields(priced(input, hazard, input, marketOf(input)), expected, tolerance, input.notional);
});

test.each(casesOfKind('bootstrap'))('bootstrap %s', (_, { input, expected, tolerance }) => {
  const { pillars, recovery, tradeDate } = input;
  const market = marketOf(input);
  const isUpfront = pillars[0].pointsUpfront !== undefined;
  const quoted = [
    pillars.map(({ maturity }) => maturity),
    pillars.map((pillar) => String(isUpfront ? pillar.pointsUpfront : pillar.parSpread)),
    market.discount,
    recovery,
    tradeDate,
    market.options(isUpfront && `quote=upfront; coupon=${pillars[0].coupon}`),
  ];
  if (expected.error) return expect(errorOf('HAZARD.BOOTSTRAP', ...quoted)).toMatch(/^quotes: .* would fit/);

  const hazard = cellsOf('HAZARD.BOOTSTRAP', ...quoted);
  const curve = columnsOf('HAZARD.BOOTSTRAP', ...quoted);
  const { trades = [], ...curveFields } = expected;
  const survivalAtDates = cellsOf('HAZARD.SURVIVAL', input.dates, hazard, tradeDate).flat();
  expectFields(
    { survivalAtPillars: curve.Survival, survivalAtDates, pillarParSpreads: curve['Par spread'] },
    curveFields,
    tolerance,
  );

  trades.forEach((wanted, i) => {
    const trade = input.trades[i];
    const risk = columnsOf('CDS.CS01', trade.notional, trade.maturity, trade.coupon, ...quoted).CS01;
    const actual = {
      ...priced(trade, hazard, input, market),
      cs01: risk.at(-1),
      bucketedCs01: risk.slice(0, -1),
    };
    // The C library's own par spread values the legs on another day than its bootstrap, and is not offered.
    const fields = Object.entries(wanted).filter(([field]) => field !== 'parSpreadStepIn');
    expectFields(actual, Object.fromEntries(fields), tolerance, trade.notional);
  });
});

test.each(casesOfKind('schedule'))('schedule %s', (_, { input, expected, tolerance }) => {
  const { tradeDate, tenor, rollRule, coupon, notional, calendar = 'weekends' } = input;
  const maturity = tenor
    ? valueOf('CDS.MATURITY', tenor, tradeDate, `roll=${rollRule}`)
    : serialOf(input.maturity);
  if (Object.keys(expected).join() === 'maturity') return expect(isoOf(maturity)).toBe(expected.maturity);
  const options = `calendar=${calendar}`;
  const ticket = recordOf('CDS.TICKET', notional, maturity, coupon, 0.01, 0.03, 0.4, tradeDate, options);
  const flows = columnsOf('CDS.CASHFLOWS', maturity, coupon, 0.01, 0.03, 0.4, tradeDate, options);
  const actual = {
    maturity: isoOf(maturity),
    stepIn: isoOf(ticket['Accrual start'] + ticket['Accrued days']),
    cashSettle: isoOf(ticket['Settlement date']),
    accrualStart: isoOf(ticket['Accrual start']),
    accruedDays: ticket['Accrued days'],
    accrued: ticket.Accrued,
    periods: flows.Days.map((days, i) => [
      ...['Accrual start', 'Accrual end', 'Date'].map((label) => isoOf(flows[label][i])),
      days,
    ]),
  };
  expectFields(actual, expected, tolerance, notional);
});

test.each(['NYM', 'TYO'])('the %s calendar holds exactly the standard weekday holidays', (calendar) => {
  const days = Array.from({ length: 36_500 }, (_, i) => serialOf('2000-01-01') + i).filter(isWeekday);
  const holidays = days.filter((day) => following(day, calendar) !== day).map(isoOf);
  expect(holidays).toEqual(reference.calendars[calendar].filter((iso) => isWeekday(serialOf(iso))));
});
