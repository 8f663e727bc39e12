import { inPercent } from '../../engine/errors';
import { refusal, type ValueType } from '../context';
import { quoted } from '../grid';
import { decimal, SHARES } from './decimals';
import { headedAs, within } from './numbers';

/** A bare recovery between 1 and this is a cell showing over 100%, rather than a percentage that lost its sign. */
export const LEAST_PERCENT_RECOVERY = 5;

/** Without the noise of 1 − 0.55. */
export const complementOf = (share: number): number => Number((1 - share).toPrecision(15));

const LOSSES = /\b(loss|haircut|write.?(down|off))/i;

const fraction = headedAs(decimal('a decimal from 0 to 1, such as 40%', SHARES), 'a recovery rate', [
  'Recovery',
  'LGD',
]);

/** For a value on a given curve, where nothing need be lost on default. Under the header LGD it is 1 − the cell. */
export const anyRecovery: ValueType<number> = {
  ...fraction,
  read(cell, context) {
    const { header, largest = 0 } = context.range ?? {};
    if (
      header &&
      !header.mentions.some((meaning) => /Recovery|LGD/.test(meaning)) &&
      LOSSES.test(header.text)
    )
      throw refusal(
        context,
        `${quoted(header.text)} could be the loss or the recovery. Head it LGD or Recovery.`,
      );
    const isOver = typeof cell === 'number' && cell > 1 && Math.max(cell, largest) < LEAST_PERCENT_RECOVERY;
    const given = isOver && !header?.unit ? cell : fraction.read(cell, context);
    if (given < 0 || given > 1)
      throw refusal(
        context,
        `${inPercent(given)} is ${given < 0 ? 'negative' : 'over 100%'}. It must be a share of the face value, such as 40%.`,
        given,
      );
    return header?.meaning === 'LGD' ? complementOf(given) : given;
  },
};

/** For implying default rates from prices, which say nothing if nothing is lost. */
export const recovery = within(
  { ...anyRecovery, accepts: 'a decimal from 0 to below 1, such as 40%' },
  (x) => x < 1,
  'at least 0 and below 100%',
);
