import type { Range } from '../builder/range';
import { BASIS_POINTS } from '../models/inputs';
import type { Expression } from '../native/formulas';

/** Protection less premiums over a stretch with one hazard rate, per unit of survival at its start. */
export interface Stretch {
  readonly value: (hazard: Expression, coupon: Expression) => string;
  /** The derivative of that in the hazard rate. */
  readonly slope: (hazard: Expression, coupon: Expression) => string;
}

/** What the solver needs of a way of valuing the legs. Values are today's; `quote` counts in order of maturity. */
export interface LiveLegs {
  /** From the maturity of the quote before, which the cell `from` holds, to this one's. */
  readonly newest: (quote: number, from: Range) => Stretch;
  /** The quote's whole contract. */
  readonly whole: (quote: number) => Stretch;
  /** Protection less premiums before the newest stretch. */
  readonly valueBefore: (quote: number, coupon: Expression) => string;
  /** Today's value of what the buyer pays at the outset, and the upfront for which that is `value`. */
  readonly outlay: (upfront: Expression, coupon: Expression) => string;
  readonly upfrontWorth: (value: string, coupon: Expression) => string;
  /** The clean risky annuity of the contract on a row of the table. */
  readonly annuityOn: (row: number) => string;
}

/** The par spread in basis points that an upfront amounts to. */
export const spreadOfUpfront = (coupon: Expression, upfront: Expression, annuity: string): string =>
  `${BASIS_POINTS}*(${coupon}+${upfront}/(${annuity}))`;
