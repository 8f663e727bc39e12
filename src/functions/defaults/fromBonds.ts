import { interestRate } from '../../read/values/decimals';
import { anyPrice, pricePer100 } from '../../read/values/money';
import { checkHeader, within } from '../../read/values/numbers';
import { besideEach, onQuotedRows } from '../../read/table/besideTerms';
import { oneOf, option } from '../../read/values/choice';
import { refusal, type ValueType } from '../../read/context';
import { negativeOption } from '../../read/schemas/hazard';
import { readPoints } from '../../read/table/points';
import { term } from '../../read/values/terms';
import { bondFor } from '../../engine/bonds/bond';
import { CLAIMS, densityFromBonds, densityPrice } from '../../engine/bonds/bondDensities';
import { hazardFromBonds, type BondQuote } from '../../engine/bonds/impliedHazard';
import { dirtyPrice } from '../../engine/bonds/riskyPrice';
import { dirtyPriceAtYield } from '../../engine/bonds/yield';
import type { Curve } from '../../engine/curves/curve';
import { termText } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import {
  BOND_OPTIONS,
  recoveryByTerm,
  recoveryRule,
  settlementDate,
  unquotedInterest,
  yieldRule,
} from '../bonds/parameters';
import { DATE_FIELD, HAZARD_FIELDS } from '../curves/fields';
import { column } from '../examples';
import { declare, type ArgumentsOf, type OptionsOf } from '../runner/declaration';
import { paired } from '../runner/parameter';
import { field, table } from '../runner/result';
import { discount } from '../parameters';
import { hazardCells, hazardThrough } from './hazardRows';
import { couponRate } from '../../read/values/coupon';

const priceOrYield: ValueType<number> = {
  ...pricePer100,
  settingsOf: (header) =>
    header.meaning === 'Yield' ? { quote: 'yield' } : (pricePer100.settingsOf?.(header) ?? {}),
};

const parameters = {
  maturities: paired(term, 'The bonds’ maturities, in any order.'),
  coupons: paired(couponRate, 'Their coupon rates, or one for all.'),
  prices: paired(
    priceOrYield,
    'Their clean prices per 100, unless their header or the options say otherwise.',
  ),
  discount,
  recovery: recoveryByTerm,
  tradeDate: settlementDate,
};

const OPTIONS = [
  ...BOND_OPTIONS,
  option('quote', oneOf(['price', 'yield']), 'Whether prices holds prices or yields to maturity.', 'price'),
  option(
    'model',
    oneOf(['hazard', 'density'], { 'Hull-White': 'density' }),
    'What is constant between maturities: the hazard rate, or Hull and White’s unconditional density.',
    'hazard',
  ),
  recoveryRule,
  option(
    'claim',
    oneOf(CLAIMS),
    'With model=density, what holders claim: face and accrued interest (the default), or the default-free value.',
  ),
  yieldRule,
  negativeOption,
] as const;

type Arguments = ArgumentsOf<typeof parameters>;
type Options = OptionsOf<typeof OPTIONS>;

function quoteKind(quote: 'price' | 'yield'): ValueType<number> {
  const kind = quote === 'yield' ? within(interestRate, (x) => x > -1, 'above -100%') : anyPrice;
  return {
    ...kind,
    read(cell, context) {
      checkHeader(context, 'prices or yields', ['Price', 'Yield']);
      if (cell !== 0) return kind.read(cell, context);
      const remedy = quote === 'yield' ? ', or write a true zero as the text "0%"' : '';
      throw refusal(
        context,
        `a ${quote} is exactly 0, which is how Excel may deliver a blank. Leave that row out${remedy}.`,
      );
    },
  };
}

function readBonds({ maturities, coupons, prices, tradeDate }: Arguments, options: Options): BondQuote[] {
  const points = readPoints(maturities, [
    [onQuotedRows(besideEach(maturities, coupons), prices), couponRate],
    [prices, quoteKind(options.quote)],
  ]);
  const quotes = points.map(({ term: maturity, values: [coupon, quote] }) => {
    const bond = bondFor(maturity, coupon, { ...options, tradeDate }, 'maturities');
    if (options.quote === 'yield') return { bond, dirtyPrice: dirtyPriceAtYield(bond, quote, options.yield) };
    return { bond, dirtyPrice: quote + unquotedInterest(bond, options.price) };
  });
  // Terms that differ by hours fall on one date.
  const repeat = quotes.findIndex(
    ({ bond }, i) => bond.schedule.maturity === quotes[i - 1]?.bond.schedule.maturity,
  );
  if (repeat < 0) return quotes;
  throw new InputError(
    'maturities',
    `${termText(points[repeat].term)} is repeated. Keep one bond per maturity.`,
  );
}

interface BondFit {
  readonly hazard: Curve;
  readonly density?: Curve;
  readonly reprice: (quote: BondQuote) => number;
}

function* fitBonds(quotes: readonly BondQuote[], args: Arguments, options: Options): Work<BondFit> {
  const { discount: curve, recovery: fraction } = args;
  const settings = { negative: options.negative, argument: 'prices', isDirty: options.price === 'dirty' };
  if (options.model === 'hazard') {
    if (options.claim) throw new InputError('options', 'claim needs model=density. Add it, or use recovery.');
    const terms = { fraction, rule: options.recovery };
    const hazard = yield* hazardFromBonds(quotes, curve, terms, settings);
    return { hazard, reprice: ({ bond }) => dirtyPrice(bond, hazard, curve, terms) };
  }
  if (options.recovery !== recoveryRule.fallback)
    throw new InputError('options', 'model=density has its own recovery rules. Use claim, not recovery.');
  const terms = { fraction, claim: options.claim ?? 'face_plus_accrued' };
  const density = yield* densityFromBonds(quotes, curve, terms, settings);
  const hazard = hazardThrough(density.times, density.integrals);
  return { hazard, density, reprice: ({ bond }) => densityPrice(bond, density, curve, terms) };
}

export const fromBonds = declare({
  name: 'HAZARD.FROMBONDS',
  summary: 'Fits a stepped hazard curve to an issuer’s bond prices. The result is a valid hazard argument.',
  formula:
    'In order of maturity, solves BOND.PRICE = price for the newest hazard rate. With model=density: default-free price − price = Σ qᵢ·∫ (value forgone − R·claim) dt.',
  notes: [
    'BOND.PRICE, given this result with the same options and tradeDate, returns the prices. A bond with a blank price is skipped.',
    'A price that no hazard rate fits is named, with the range of prices that would fit. Where two rates fit, the smaller is taken.',
    'With model=density the result is also a valid density argument. Its hazard rates then give the same survival at the maturities, but not between them.',
  ],
  source: 'Jarrow and Turnbull (1995); Hull and White (2000)',
  parameters,
  options: OPTIONS,
  result: table({
    ...HAZARD_FIELDS,
    Price: field('price', 'The bond’s price on the fitted curve.'),
    Density: field('rate', 'With model=density: the unconditional default density up to this term.'),
    Date: DATE_FIELD,
  }),
  example: {
    args: [
      column(1, 2, 3),
      0.07,
      column(0.066, 0.067, 0.068),
      0.0493852,
      0.3,
      null,
      'quote=yield; model=density',
    ],
    gives: { Price: [100.381, 100.553, 100.535], Density: [0.0219537, 0.0241986, 0.0263873] },
  },
  *run(args, options) {
    const quotes = readBonds(args, options);
    const { hazard, density, reprice } = yield* fitBonds(quotes, args, options);
    const rows = [];
    for (const [i, quote] of quotes.entries()) {
      rows.push({
        ...hazardCells(hazard, i),
        Price: reprice(quote) - unquotedInterest(quote.bond, options.price),
        Density: density?.rates[i],
        Date: quote.bond.dates?.maturity,
      });
      yield;
    }
    return rows;
  },
});
