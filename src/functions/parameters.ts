// Parameters that several families share.
import { refusal } from '../read/context';
import { flatDiscount, readDiscountTable, SWAP_OPTIONS } from '../read/schemas/discount';
import {
  flatHazard,
  negativeOption,
  readHazards,
  readHazardTable,
  type NamedHazard,
} from '../read/schemas/hazard';
import { cellList, readCountedList } from '../read/table/list';
import * as numbers from '../read/values/numbers';
import { unitOfHeader } from '../read/values/quantity';
import { date, term, years } from '../read/values/terms';
import type { Curve } from '../engine/curves/curve';
import type { DiscountCurve } from '../engine/curves/swapCurve';
import { demand } from '../engine/errors';
import { LIMITS } from '../engine/limits';
import { fixedList, list, one, optional, paired, whole, type Parameter } from './runner/parameter';

export const discount: Parameter<DiscountCurve> = {
  help: 'The default-free curve: a flat, continuously compounded rate, or a table with headers.',
  accepts:
    'a rate, or a table of Term or Date with Discount factor, Zero rate, Forward rate or market quotes such as SOFR',
  single: flatDiscount,
  whole: readDiscountTable,
  datedOptions: SWAP_OPTIONS,
};

export const hazard: Parameter<Curve> = {
  help: 'The credit curve: a flat hazard rate, or a table with headers such as HAZARD.BOOTSTRAP gives.',
  accepts: 'a hazard rate, or a table of Term or Date with Hazard rate, Survival or Default probability',
  single: flatHazard,
  whole: readHazardTable,
  options: [negativeOption],
};

/** Equally weighted names dilute each other, so by default a stray blank among them is refused. */
export const hazards = (most: number, readRates = readCountedList): Parameter<NamedHazard[]> =>
  whole(
    'a list of hazard rates, or a hazard table with a Name column',
    "The names' credit curves: a flat hazard rate each, or the result of HAZARD.BOOTSTRAPALL.",
    (grid, context) => readHazards(grid, context, most, readRates),
    [negativeOption],
  );

export const recovery = one(numbers.recovery, 'The fraction of face value recovered on default.');

/** Beside `hazards`; `perName` matches it to them. */
export const recoveries = list(
  numbers.recovery,
  'The recovery rate: one for all names, or one per name.',
  LIMITS.names,
);

export const tradeDate = optional(
  one(
    date,
    'The trade date. Given, terms may be dates and a CDS is the ISDA standard contract; left out, times are year fractions.',
  ),
);

export const requiredTradeDate = one(date, 'The trade date.');

export const cdsMaturity = one(
  term,
  'When protection ends. With a tradeDate, a tenor means the standard maturity.',
);

/** The maturity of a function that takes no trade date. */
export const maturityInYears = one(years, 'The time to maturity.');

export const cdsCoupon = one(numbers.spread, 'The running coupon a year, such as 100bp.');

export const notional = one(numbers.positiveNumber, 'The amount protected.');

export const quoteTerms = paired(term, 'The maturities of the quotes, in any order.');

export const quotes = paired(
  numbers.spread,
  'The CDS quotes: par spreads, unless the option quote says otherwise.',
);

/** dx = speed·(level − x)·dt + volatility·(√x or 1)·dW. */
export function process(help: string): Parameter<Record<'start' | 'speed' | 'level' | 'volatility', number>> {
  const cells = fixedList(['start', 'speed', 'level', 'volatility'], numbers.plainNumber, help);
  return {
    ...cells,
    whole(grid, context) {
      const values = cells.whole(grid, context);
      const { header = '' } = cellList(grid, context).context;
      if (unitOfHeader(header) && Math.max(Math.abs(values.start), Math.abs(values.level)) >= 1) {
        throw refusal(
          context,
          'is a process, whose cells differ in kind and take no unit from a header. Write them as decimals, or as text such as 2%.',
        );
      }
      demand(values.speed >= 0, context.argument, values.speed, 'a process with a speed of 0 or more');
      demand(
        values.volatility >= 0,
        context.argument,
        values.volatility,
        'a process with a volatility of 0 or more',
      );
      return values;
    },
  };
}
