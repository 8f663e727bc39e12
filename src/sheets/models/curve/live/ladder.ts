// The quoted contracts of a live sheet. Their terms are fixed, so those on the same payment dates share their pieces.
import { quarterDateBefore } from '../../../../engine/cds/standardSchedule';
import { numberOfTerm, wholeMonths, type Term } from '../../../../engine/dates/term';
import type { LiveQuote } from '../../../native/blocks/cds/bootstrap';
import type { Span } from '../../../native/blocks/cds/legs';
import { contractOn, cutPieces, type LiveMarket, type Pieces } from '../../../native/blocks/cds/pieces';
import type { LiveSchedule, Maturity } from '../../../native/blocks/cds/schedule';
import { constant } from '../../../native/inputs/source';
import type { CurveFit } from '../fit';

export const maturitiesOf = (schedule: LiveSchedule, { calibration }: CurveFit): Maturity[] =>
  calibration.ladder.terms.map((term) => schedule.maturityOf(constant(numberOfTerm(term))));

/** The most years that a quote's contract can run: one to a fixed date runs longer from an earlier trade date. */
export function yearsOf({ calibration, points }: CurveFit, index: number): number {
  const term = calibration.ladder.terms[index];
  return typeof term === 'number' ? term : points[index].time + 1;
}

/** Whether the contract ends on a payment date of every longer one of which this is true, on any trade date. */
export function isOnCycle({ conventions }: CurveFit, term: Term): boolean {
  if (conventions.tradeDate === undefined) return true;
  const isQuarterly =
    typeof term === 'number'
      ? (wholeMonths(term) ?? 1) % 3 === 0
      : quarterDateBefore(term.date) === term.date;
  return isQuarterly && (conventions.frequency ?? 4) >= 4;
}

/** The pieces that can lie between a quote's maturity and the one before, which spares the solver the rest. */
function spanOf(fit: CurveFit, { table, periodStarts, schedule }: Pieces, index: number): Span {
  const { terms } = fit.calibration.ladder;
  const startsBefore = (term: Term | undefined): number | undefined => {
    const longest = terms[terms.length - 1];
    if (typeof term !== 'number' || typeof longest !== 'number' || !isOnCycle(fit, term)) return undefined;
    return periodStarts.rows - Math.round((longest - term) * schedule.frequency);
  };
  const otherCuts = table.rows - periodStarts.rows - (terms.length - 1 - index);
  const [from, to] = [startsBefore(terms[index - 1]), startsBefore(terms[index])];
  return [Math.max(0, (from ?? 0) - 1), Math.min(table.rows - 1, (to ?? Infinity) + otherCuts + 1)];
}

export function quotedContracts(
  market: LiveMarket,
  fit: CurveFit,
  maturities: readonly Maturity[],
): Omit<LiveQuote, 'value'>[] {
  const { terms } = fit.calibration.ladder;
  const last = terms.length - 1;
  const ownPieces = (index: number): Pieces =>
    cutPieces(market, maturities[index], {
      years: yearsOf(fit, index),
      cuts: maturities.slice(0, index).map(({ time }) => time),
    });
  return fit.points.map(({ label }, index) => {
    if (!isOnCycle(fit, terms[index]) || !isOnCycle(fit, terms[last]))
      return { label, contract: contractOn(ownPieces(index)) };
    const shared = ownPieces(last);
    return { label, contract: contractOn(shared, maturities[index]), span: spanOf(fit, shared, index) };
  });
}
