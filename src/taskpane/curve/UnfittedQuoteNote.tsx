import type { VNode } from 'preact';
import type { UnfittedQuote } from '../../engine/cds/quoteFitError';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { plain } from '../figures';

/** Rounded inwards to hundredths, so that a bound fits when it is typed as shown. */
function fittingRange({ measure, lowest, highest }: UnfittedQuote): string {
  const [scale, unit] = measure === 'spread' ? [1e4, ' bp'] : [100, '%'];
  const bound = (value: number, round: (x: number) => number): string =>
    plain(round(value * scale * 100) / 100) + unit;
  const from = bound(lowest, Math.ceil);
  return highest === Infinity ? `${from} or more` : `${from} to ${bound(highest, Math.floor)}`;
}

export function UnfittedQuoteNote({
  unfitted,
  onDrop,
  onFloor,
}: {
  unfitted: UnfittedQuote;
  onDrop: () => void;
  onFloor: () => void;
}): VNode {
  const isTooLow = unfitted.quote < unfitted.lowest;
  return (
    <Message tone="error">
      <p>
        The {unfitted.label} quote is{' '}
        {isTooLow ? 'so low that it needs a negative hazard rate' : 'too high for any hazard rate'}. Quotes of{' '}
        {fittingRange(unfitted)} would fit.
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
