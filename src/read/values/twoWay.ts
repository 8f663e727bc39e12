// Bids and asks, in two cells or in one.
import type { ValueType } from '../context';
import type { Cell } from '../grid';
import { isGap } from './gaps';
import { parseQuantity, shifted } from './quantity';
import { type Side } from '../choices';
import { type Dialogue } from '../dialogue';
import { capitalised } from '../wording';

const TWO_WAY = /^\s*(-?\d[\d.,]*) ?(%|bps?)? ?\/ ?(-?\d[\d.,]*) ?(%|bps?)?\s*$/i;

/** The bid and the ask in text such as 48/52 or "48 / 52bp". Dates, fractions and the shorthand 1200/50 are too far apart. */
export function sidesIn(cell: Cell): [bid: string, ask: string] | undefined {
  const match = typeof cell === 'string' && cell.includes('/') && TWO_WAY.exec(cell);
  if (!match) return undefined;
  const [, bid, own, ask, unit = own ?? ''] = match;
  const [low, high] = [bid, ask].map((text) => parseFloat(text.replace(',', '.')));
  const isClose = high >= low && high - low < Math.max(Math.abs(low), 1);
  return isClose ? [bid + (own ?? unit), ask + unit] : undefined;
}

/** The mean of a bid and an ask. A cell that is no plain figure is handed on, for its reader to judge. */
export function midOf(bid: Cell, ask: Cell): Cell {
  if (isGap(bid) || bid === 0) return ask;
  if (isGap(ask) || ask === 0) return bid;
  const [low, high] = [bid, ask].map((cell) =>
    typeof cell === 'string' ? parseQuantity(cell) : { value: Number(cell) },
  );
  if (typeof low !== 'object') return bid;
  if (typeof high !== 'object') return ask;
  const mid = Number(((low.value + high.value) / 2).toPrecision(15));
  if (!low.unit !== !high.unit) return `${bid} and ${ask}`;
  return low.unit ? `${shifted(mid, 2)}%` : mid;
}

/** The side that `midOf` leaves out when it hands on the other; else null. */
export function sideLeftOut(bid: Cell, ask: Cell): Cell {
  if ([bid, ask].some((cell) => isGap(cell) || cell === 0)) return null;
  const isHandedOn = (cell: Cell): boolean =>
    typeof cell === 'string' && typeof parseQuantity(cell) !== 'object';
  return isHandedOn(bid) ? ask : isHandedOn(ask) ? bid : null;
}

/** The cell, or its mid if it holds a bid and an ask. */
export function midIn(cell: Cell): Cell {
  const sides = sidesIn(cell);
  return sides ? midOf(...sides) : cell;
}

export const orTwoWay = (type: ValueType<number>): ValueType<number> => ({
  ...type,
  read: (cell, context) => type.read(midIn(cell), context),
});

/** The caller's side, else the first of those that there are. `cell` holds one of them. */
export function settleSide(
  sides: readonly Side[],
  dialogue: Dialogue,
  cell?: string,
  argument?: string,
): Side {
  const answers = sides.map((value) => ({ value, label: capitalised(value) }));
  const text = `There are bids and asks${cell ? `, as in ${cell}` : ''}.`;
  const side = dialogue.ask({ key: 'side', label: 'Side', text, cell, answers }, sides[0], argument);
  if (sides.join() !== 'mid')
    dialogue.understand(side === 'mid' ? 'The mid of bid and ask is read.' : `The ${side} is read.`);
  return side;
}
