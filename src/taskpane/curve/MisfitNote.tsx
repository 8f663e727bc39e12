import type { VNode } from 'preact';
import type { Misfit } from '../../engine/cds/quoteFitError';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { plain } from '../figures';

/** Rounded inwards to hundredths, so that a bound fits when it is typed as shown. */
function fittingRange({ measure, lowest, highest }: Misfit): string {
  const [scale, unit] = measure === 'spread' ? [1e4, ' bp'] : [100, '%'];
  const bound = (value: number, round: (x: number) => number): string =>
    plain(round(value * scale * 100) / 100) + unit;
  const from = bound(lowest, Math.ceil);
  return highest === Infinity ? `${from} or more` : `${from} to ${bound(highest, Math.floor)}`;
}

export function MisfitNote({
  misfit,
  onDrop,
  onFloor,
}: {
  misfit: Misfit;
  onDrop: () => void;
  onFloor: () => void;
}): VNode {
  const isTooLow = misfit.quote < misfit.lowest;
  return (
    <Message tone="error">
      <p>
        The {misfit.label} quote is{' '}
        {isTooLow ? 'so low that it needs a negative hazard rate' : 'too high for any hazard rate'}. Quotes of{' '}
        {fittingRange(misfit)} would fit.
      </p>
      <div class="hz-row">
        <Button look="small" onClick={onDrop}>
          Drop it
        </Button>
        {isTooLow && misfit.canFloor && (
          <Button look="small" onClick={onFloor}>
            Floor the rate at 0
          </Button>
        )}
      </div>
    </Message>
  );
}
