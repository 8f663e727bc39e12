import { inBasisPoints, inPercent, InputError } from '../errors';

export interface Misfit {
  /** The quote's place in maturity order, and its term as the user knows it. */
  readonly index: number;
  readonly label: string;
  readonly quote: number;
  /** Whether `quote`, `lowest` and `highest` are spreads or upfronts. */
  readonly measure: 'spread' | 'upfront';
  /** The quotes that a hazard rate of 0 or more would fit. `highest` may be infinite. */
  readonly lowest: number;
  readonly highest: number;
  /** Whether the option negative=zero or negative=allow is open to the caller. */
  readonly canFloor: boolean;
}

/** A quote that no hazard rate fits, with the range of quotes that would. */
export class QuoteFitError extends InputError {
  constructor(
    argument: string,
    readonly misfit: Misfit,
  ) {
    super(argument, describe(misfit), { value: misfit.quote, allowed: fittingRange(misfit) });
    this.name = 'QuoteFitError';
  }

  get needsNegativeHazard(): boolean {
    return this.misfit.quote < this.misfit.lowest;
  }
}

const written = (misfit: Misfit, value: number): string =>
  misfit.measure === 'spread' ? inBasisPoints(value) : inPercent(value);

function fittingRange(misfit: Misfit): string {
  const lowest = written(misfit, misfit.lowest);
  return misfit.highest === Infinity
    ? `${lowest} or more`
    : `${lowest} to ${written(misfit, misfit.highest)}`;
}

function describe(misfit: Misfit): string {
  const quote = `the ${misfit.label} ${misfit.measure} of ${written(misfit, misfit.quote)}`;
  const range = `Quotes of ${fittingRange(misfit)} would fit.`;
  if (misfit.quote >= misfit.lowest)
    return `no hazard rate is high enough for ${quote}. ${range} Check it and the recovery.`;
  const remedy = misfit.canFloor
    ? 'Correct or drop it, or add negative=zero or negative=allow.'
    : 'Check it and the coupon.';
  return `${quote} needs a negative hazard rate. ${range} ${remedy}`;
}
