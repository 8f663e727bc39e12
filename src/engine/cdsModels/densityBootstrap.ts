import { textbookSchedule } from '../cds/schedule';
import { curveFromRates, type Curve } from '../curves/curve';
import { termText } from '../dates/term';
import { inBasisPoints, InputError } from '../errors';
import type { Work } from '../work';
import { densityLegs, quoteOf, type DensityLegs, type FairQuote } from './hullWhite';

export interface TermQuote {
  readonly time: number;
  readonly quote: number;
}

/** The stepped density at which each of `quotes`, in time order, is the one that `fair` gives. */
export function* bootstrapDensity(
  quotes: readonly TermQuote[],
  frequency: number,
  discount: Curve,
  fair: (legs: DensityLegs) => FairQuote,
): Work<Curve> {
  const times: number[] = [];
  const rates: number[] = [];
  let survival = 1;
  for (const { time, quote } of quotes) {
    const schedule = textbookSchedule(time, frequency);
    const certain = survival / (time - (times.at(-1) ?? 0));
    times.push(time);
    // The contract's value is linear in the newest density, from no default in its span to certain default.
    const ends = [0, certain].map((density) =>
      fair(densityLegs(schedule, curveFromRates(times, [...rates, density]), discount)),
    );
    const [safe, doomed] = ends.map(({ cost, annuity }) => cost - quote * annuity);
    const share = Math.abs(safe) < 1e-15 ? 0 : safe / (safe - doomed);
    if (!(share >= 0 && share <= 1)) throw unfittedQuoteError(time, quote, ends.map(quoteOf));
    rates.push(share * certain);
    survival *= 1 - share;
    yield;
  }
  return curveFromRates(times, rates);
}

function unfittedQuoteError(time: number, quote: number, reached: readonly number[]): InputError {
  const [lowest, highest] = [Math.min(...reached), Math.max(...reached)];
  const cause = quote < lowest ? 'a negative density' : 'a default probability above 100%';
  const allowed = `${inBasisPoints(lowest)} ${highest < Infinity ? `to ${inBasisPoints(highest)}` : 'or more'}`;
  return new InputError(
    'quotes',
    `the ${termText(time)} quote of ${inBasisPoints(quote)} needs ${cause}. Quotes of ${allowed} would fit. Correct or drop it.`,
    { value: quote, allowed },
  );
}
