// Rates, spreads and probabilities: kept as decimals, and written in any unit.
import { brief } from '../../engine/errors';
import { refusal, type ValueType } from '../context';
import { quoted } from '../grid';
import type { Compounding } from '../table/header';
import { INTEREST_RATES } from '../table/vocabulary';
import { headedAs, readQuantity, within } from './numbers';
import { asDecimal, UNIT_DIVISORS } from './quantity';
import {
  DECIMALS_BELOW,
  LEAST_BASIS_POINTS,
  percentOption,
  unitOfBare,
  unitOption,
  type Scale,
} from './units';

/** A quantity kept as a decimal. Its unit comes from its text, else as `unitOfBare` finds it. */
export function decimal(accepts: string, scale: Scale): ValueType<number> {
  return {
    accepts,
    options: [scale.isSpread ? unitOption : percentOption],
    read(cell, context) {
      const { value, unit: written } = readQuantity(cell, context, scale.isSpread ? undefined : 'decimal');
      if (written !== undefined || value === 0) return value;
      const unit = unitOfBare(value, scale, context);
      return context.dialogue.isFormula ? value / UNIT_DIVISORS[unit] : asDecimal(value, unit);
    },
  };
}

const isBelowOne = (value: number): boolean => Math.abs(value) < 1;

export const SPREADS: Scale = {
  isSpread: true,
  isDecimal: isBelowOne,
  usualUnit: ({ median, largest }) =>
    largest < DECIMALS_BELOW ? 'decimal' : median >= LEAST_BASIS_POINTS ? 'bp' : undefined,
};

/** An upfront of 12 is more likely points than basis points, so its size settles nothing. */
export const UPFRONTS: Scale = {
  isDecimal: isBelowOne,
  usualUnit: ({ largest }) => (largest < DECIMALS_BELOW ? 'decimal' : undefined),
};

/** No interest rate has been near this, so −0.52 is a percentage that lost its sign. */
const LOWEST_RATE = -0.1;

const RATES: Scale = {
  isDecimal: (value) => value >= LOWEST_RATE && value < 1,
  usualUnit: ({ least, largest }) =>
    largest >= 1 ? (largest < 100 ? 'percent' : undefined) : least >= LOWEST_RATE ? 'decimal' : undefined,
  couldBePercent: (largest) => largest >= DECIMALS_BELOW,
};

export const SHARES: Scale = {
  isDecimal: (value) => Math.abs(value) <= 1,
  usualUnit: ({ largest }) => (largest <= 1 ? 'decimal' : largest <= 100 ? 'percent' : undefined),
};

const UNBOUNDED: Scale = { isDecimal: () => true, usualUnit: () => 'decimal' };

/** A margin or basis, which may be negative. */
export const signedSpread = decimal('a decimal, or text such as 61bp or 0.61%', SPREADS);

/** A credit spread or a CDS coupon. */
export const spread = headedAs(
  within(signedSpread, (x) => x >= 0, '0 or more'),
  'a spread',
  ['Spread', 'Quoted spread', 'Coupon'],
);

const A_RATE = 'a decimal such as 0.05, or 5%';

/** A drift, a payout or another yearly rate that may be far below 0. */
export const rate = decimal(A_RATE, UPFRONTS);

export const upfront = headedAs(rate, 'an upfront', ['Upfront']);

/** An interest rate or a yield, compounded as its function says. */
export const interestRate = decimal(A_RATE, RATES);

export const yieldRate = headedAs(interestRate, 'an interest rate', [...INTEREST_RATES, 'Coupon']);

/** The continuous equivalent of a rate that runs for `years`. */
export function continuousRate(given: number, years: number, compounding: Compounding): number {
  if (compounding === 'continuous' || years === 0) return given;
  const period = compounding === 'simple' ? years : 1 / compounding;
  return Math.log1p(given * period) / period;
}

/** A flat rate, compounded continuously unless its header says otherwise. */
export const flatRate: ValueType<number> = {
  ...yieldRate,
  read(cell, context) {
    const given = yieldRate.read(cell, context);
    const { compounding = 'continuous', text = '' } = context.range?.header ?? {};
    if (compounding !== 'simple' && (compounding === 'continuous' || given > -compounding))
      return continuousRate(given, 1, compounding);
    throw refusal(
      context,
      `${brief(given)} under ${quoted(text)} has no one continuous rate. Give a table with its term.`,
    );
  },
};

/** Bonds pay under 20%, so a bare 0.375 is asked about. */
export const anyCoupon = headedAs(
  within(
    decimal(A_RATE, {
      ...RATES,
      usualUnit: (sizes) => (sizes.largest >= 0.2 && sizes.largest < 1 ? undefined : RATES.usualUnit(sizes)),
    }),
    (x) => x >= 0,
    '0 or more',
  ),
  'a coupon rate',
  ['Coupon', 'Par yield', 'Yield', 'Spread'],
);

export const probability = within(
  decimal('a decimal from 0 to 1', SHARES),
  (x) => x >= 0 && x <= 1,
  'from 0 to 1',
);

export const defaultProbability = headedAs(
  within(
    decimal('a decimal from 0 to 1', { ...SHARES, couldBePercent: (_, count) => count > 1 }),
    (x) => x >= 0 && x <= 1,
    'from 0 to 1',
  ),
  'a default probability',
  ['Default probability'],
);

export const correlation = within(
  headedAs(decimal('a decimal from −1 to 1', SHARES), 'a correlation', ['Correlation', 'Change']),
  (x) => x >= -1 && x <= 1,
  'from -1 to 1',
);

const PERIODS_A_YEAR: Readonly<Record<string, number>> = { dai: 252, day: 252, wee: 52, mon: 12, qua: 4 };

/** `type`, refusing a header such as "Daily volatility". `scaling` is what would make it yearly. */
const yearly = (type: ValueType<number>, scaling: (periods: number) => string): ValueType<number> => ({
  ...type,
  read(cell, context) {
    const { text = '', span } = context.range?.header ?? {};
    const found = /\b(?:(dai|wee|mon|qua)\w*ly\b(?! (?:data|ret|obs|av))|per (day|wee|mon|qua))/.exec(
      text.toLowerCase(),
    );
    if (!found || span === 'annualised') return type.read(cell, context);
    throw refusal(
      context,
      `${quoted(text)} may not be per year. If it is not, multiply it by ${scaling(PERIODS_A_YEAR[found[1] ?? found[2]])}. Then add "annualised" to its header.`,
    );
  },
});

export const volatility = within(
  headedAs(
    yearly(
      decimal('a yearly decimal such as 25%', { ...SHARES, isDecimal: (x) => Math.abs(x) < 10 }),
      (periods) => `SQRT(${periods})`,
    ),
    'a volatility',
    ['Volatility', 'Change'],
  ),
  (x) => x >= 0,
  '0 or more',
);

/** A hazard rate or a discount factor: these have no upper bound. */
export const unboundedDecimal = decimal('a decimal', UNBOUNDED);

export const hazardRate = headedAs(
  yearly(
    decimal('a decimal', { ...UNBOUNDED, couldBePercent: (largest) => largest >= DECIMALS_BELOW }),
    (periods) => (periods === 252 ? '365' : String(periods)),
  ),
  'a hazard rate',
  ['Hazard rate'],
);
