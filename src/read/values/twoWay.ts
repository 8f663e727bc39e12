// Bids and asks, in two cells or in one.
import { refusal, type ReadContext, type ValueType } from '../context';
import { quoted, type Cell } from '../grid';
import { isGap } from './gaps';
import { bareNumber, parseQuantity, shifted } from './quantity';
import { type Side } from '../choices';
import { type Dialogue } from '../dialogue';
import { capitalised } from '../wording';

export const ONE_SIDE = 'Read as they are, since the other side is missing';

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

const quantityIn = (side: Cell): ReturnType<typeof parseQuantity> =>
  typeof side === 'string' ? parseQuantity(side) : { value: Number(side) };

const meanOf = ([bid, ask]: readonly number[]): number => Number(((bid + ask) / 2).toPrecision(15));

/** Vendors write a missing side as 0, Excel may deliver a blank so, and yet a rate can be 0. */
const hasLoneZero = (sides: readonly Cell[]): boolean =>
  sides.filter((side) => bareNumber(side) === 0).length === 1;

/** Whether a bid and an ask need more than their mean: 99-16, $95.50 and 3,125 need their own reader. */
export const areReadApart = (sides: readonly Cell[]): boolean =>
  !sides.some(isGap) && (hasLoneZero(sides) || sides.some((side) => typeof quantityIn(side) !== 'object'));

/** The mean of a bid and an ask, or the one that is there. Where it is in doubt, it is a text that every reader refuses. */
export function midOf(bid: Cell, ask: Cell): Cell {
  if (isGap(bid)) return ask;
  if (isGap(ask)) return bid;
  const [low, high] = [bid, ask].map(quantityIn);
  if (
    typeof low !== 'object' ||
    typeof high !== 'object' ||
    !low.unit !== !high.unit ||
    hasLoneZero([bid, ask])
  )
    return `${bid} and ${ask}`;
  const mid = meanOf([low.value, high.value]);
  return low.unit ? `${shifted(mid, 2)}%` : mid;
}

/** Reads the `mid` of two columns' `sides` that `areReadApart`. */
export function readSides<T>(sides: readonly Cell[], mid: Cell, type: ValueType<T>, context: ReadContext): T {
  if (hasLoneZero(sides))
    throw refusal(
      context,
      `${quoted(mid)}: a bid or ask of 0 could be a missing quote. If so, put n/a in its place. Write a true zero and its other side as text, such as "0%" and "0.1%".`,
    );
  const values: unknown[] = sides.map((side) => type.read(side, context));
  return values.every((value) => typeof value === 'number') ? (meanOf(values) as T) : type.read(mid, context);
}

/** Reads a cell, or its mid if it holds a bid and an ask. */
export function readTwoWay(cell: Cell, read: (figure: Cell) => number): number {
  const sides = sidesIn(cell);
  if (!sides) return read(cell);
  return areReadApart(sides) ? meanOf(sides.map(read)) : read(midOf(...sides));
}

export const orTwoWay = (type: ValueType<number>): ValueType<number> => ({
  ...type,
  read: (cell, context) => readTwoWay(cell, (figure) => type.read(figure, context)),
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
