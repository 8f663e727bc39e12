import type { VNode } from 'preact';
import type { UnfittedQuote } from '../../engine/cds/quoteFitError';
import type { Unit } from '../../read/values/quantity';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { quoteText } from './quoteRows';

/** Rounded inwards to a hundredth of a basis point, so that a bound fits when it is typed as shown. */
function fittingRange({ measure, lowest, highest }: UnfittedQuote, unit: Unit): string {
  const steps = measure === 'spread' ? 1e6 : 1e4;
  const bound = (value: number, round: (x: number) => number): string =>
    quoteText(round(value * steps) / steps, unit);
  const from = bound(lowest, Math.ceil);
  return highest === Infinity ? `${from} or more` : `${from} to ${bound(highest, Math.floor)}`;
}

export function UnfittedQuoteNote({
  unfitted,
  unit,
  onDrop,
  onFloor,
}: {
  unfitted: UnfittedQuote;
  /** That of the quotes on show. */
  unit: Unit;
  onDrop: () => void;
  onFloor: () => void;
}): VNode {
  const isTooLow = unfitted.quote < unfitted.lowest;
  return (
    <Message tone="error">
      <p>
        The {unfitted.label} quote is{' '}
        {isTooLow ? 'so low that it needs a negative hazard rate' : 'too high for any hazard rate'}. Quotes of{' '}
        {fittingRange(unfitted, unit)} would fit.
      </p>
      <div class="hz-row">
        <Button look="small" onClick={onDrop}>
          Drop it
        </Button>
        {isTooLow && unfitted.canFloor && (
          <Button look="small" onClick={onFloor}>
            Floor the rate at 0
          </Button>
        )}
      </div>
    </Message>
  );
}
