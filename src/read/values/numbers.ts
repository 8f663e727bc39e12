import { brief, demand } from '../../engine/errors';
import { oneOf, option } from './choice';
import { refusal, type ValueType, type ReadContext } from '../context';
import { quoted, type Cell } from '../grid';
import { parseQuantity, UNIT_DIVISORS, unitOfHeader, type Quantity } from './quantity';

export const unitOption = {
  ...option(
    'unit',
    oneOf(['bp', 'percent', 'decimal'], { bps: 'bp', 'basis points': 'bp', '%': 'percent' }),
    'The unit of bare spreads and CDS coupons, in and out. With decimal, a number of 1 or more is meant as it stands.',
  ),
  shorthands: { bp: { unit: 'bp' }, bps: { unit: 'bp' } },
};

function readQuantity(cell: Cell, context: ReadContext): Quantity {
  if (typeof cell === 'number' && Number.isFinite(cell)) return { value: cell };
  const quantity = typeof cell === 'string' ? parseQuantity(cell) : undefined;
  if (quantity === 'ambiguous') {
    throw refusal(
      context,
      `the comma in ${quoted(cell)} could mark decimals or thousands. Use a point or no comma.`,
      cell,
    );
  }
  if (quantity === undefined) throw refusal(context, `${quoted(cell)} is not a number.`, cell);
  return quantity;
}

/** `kind`, refusing values that fail `holds`. `allowed` follows "must be". */
export const within = (
  kind: ValueType<number>,
  holds: (value: number) => boolean,
  allowed: string,
): ValueType<number> => ({
  ...kind,
  read(cell, context) {
    const value = kind.read(cell, context);
    demand(holds(value), context.argument, value, allowed);
    return value;
  },
});

/** A price, amount, ratio or speed: any size, and a header's unit does not apply. */
export const plainNumber: ValueType<number> = {
  accepts: 'a number',
  read: (cell, context) =>
    typeof cell === 'number' && Number.isFinite(cell) ? cell : readQuantity(cell, context).value,
};

export const positiveNumber = within(
  { ...plainNumber, accepts: 'a number above 0' },
  (x) => x > 0,
  'above 0',
);

export const nonNegativeNumber = within(
  { ...plainNumber, accepts: 'a number, 0 or more' },
  (x) => x >= 0,
  '0 or more',
);

/** A price per 100. Vendors write it with a percent sign, which then means "of face". */
export const pricePer100 = within(
  {
    accepts: 'a price per 100',
    read(cell, context) {
      const { value, unit } = readQuantity(cell, context);
      return unit === undefined ? value : value * 100;
    },
  },
  (x) => x > 0,
  'above 0',
);

export function wholeNumber(least: number, most: number): ValueType<number> {
  const accepts = `a whole number from ${least.toLocaleString('en-US')} to ${most.toLocaleString('en-US')}`;
  return within({ ...plainNumber, accepts }, (x) => Number.isInteger(x) && x >= least && x <= most, accepts);
}

interface DecimalRules {
  readonly accepts: string;
  /** Whether a bare magnitude is small enough to be a decimal rather than an unmarked percentage. */
  readonly isDecimal?: (magnitude: number) => boolean;
  /** Spreads and CDS coupons follow the option `unit`. */
  readonly isSpread?: boolean;
}

/** A quantity kept as a decimal. Its unit comes from its text, its header or the option, never from a guess. */
export function decimal({
  accepts,
  isDecimal = (x) => x < 1,
  isSpread = false,
}: DecimalRules): ValueType<number> {
  return {
    accepts,
    options: isSpread ? [unitOption] : [],
    read(cell, context) {
      const { value, unit: written } = readQuantity(cell, context);
      if (written !== undefined || value === 0) return value;
      const asked = context.option(unitOption);
      const headed = context.header === undefined ? undefined : unitOfHeader(context.header);
      const unit = headed ?? (isSpread || asked === 'decimal' ? asked : undefined);
      if (unit === undefined) {
        if (isDecimal(Math.abs(value))) return value;
        const remedy = isSpread
          ? `"${brief(value)}bp" or "${brief(value)}%", head the range "Spread (bp)", or add the option unit=bp`
          : `${brief(value)}% or a decimal, or put % in the range's header`;
        throw refusal(
          context,
          `${brief(value)} has no unit and is too large for a decimal. Write ${remedy}.`,
          value,
        );
      }
      const isConfirmed = unit === 'decimal' || (unit === 'percent' && asked === 'percent');
      if (!isConfirmed && Math.max(context.largest ?? 0, Math.abs(value)) < 1) {
        const source = headed ? `the header ${quoted(context.header ?? '')}` : 'unit=bp';
        throw refusal(
          context,
          `${brief(value)} under ${source} may already be a decimal, as a cell showing 0.61% holds 0.0061. ` +
            `Remove that unit, or write the values as text such as "${brief(value)}${unit === 'bp' ? 'bp' : '%'}".`,
          value,
        );
      }
      return value / UNIT_DIVISORS[unit];
    },
  };
}

const isUpToOne = (magnitude: number): boolean => magnitude <= 1;

/** A margin or basis, which may be negative. */
export const signedSpread = decimal({ accepts: 'a decimal, or text such as 61bp or 0.61%', isSpread: true });

/** A credit spread or a CDS coupon. */
export const spread = within(signedSpread, (x) => x >= 0, '0 or more');

/** An interest rate, yield, drift or upfront, which may be negative. */
export const rate = decimal({ accepts: 'a decimal such as 0.05, or 5%' });

export const recovery = within(
  decimal({ accepts: 'a decimal from 0 to below 1, such as 40%' }),
  (x) => x >= 0 && x < 1,
  'at least 0 and below 100%',
);

export const probability = within(
  decimal({ accepts: 'a decimal from 0 to 1', isDecimal: isUpToOne }),
  (x) => x >= 0 && x <= 1,
  'from 0 to 1',
);

export const correlation = within(
  decimal({ accepts: 'a decimal from −1 to 1', isDecimal: isUpToOne }),
  (x) => x >= -1 && x <= 1,
  'from -1 to 1',
);

export const volatility = within(
  decimal({ accepts: 'a yearly decimal such as 25%', isDecimal: (x) => x < 10 }),
  (x) => x >= 0,
  '0 or more',
);

/** A hazard rate or a discount factor: these have no upper bound. */
export const unboundedDecimal = decimal({ accepts: 'a decimal', isDecimal: () => true });
