import type { ReadContext } from '../../../read/context';
import type { Cell } from '../../../read/grid';
import { literal } from '../../../functions/help/example';
import type { Range } from '../../builder/range';
import type { Expression } from '../formulas';

/** One value of an argument. */
export interface Source {
  readonly label: string;
  /** Absent for a constant of the formula. */
  readonly cell?: Range;
  /** What it holds now. */
  readonly held: Cell;
  readonly context: ReadContext;
  /** The list that it stands in. */
  readonly list?: Range;
}

/** A number as a formula may hold it next to any operator. */
export const constant = (value: number): Expression =>
  value < 0 ? `(${String(value).toUpperCase()})` : String(value).toUpperCase();

/** Text such as "100bp" keeps the value that the add-in read, for as long as the cell holds it. */
export function whileUnchanged({ cell, held }: Source, value: Expression, otherwise: string): string {
  const isSame =
    typeof held === 'string' ? `EXACT(${cell},${literal(held)})` : `${cell}=${literal(held ?? '')}`;
  return `IF(${isSame},${value},${otherwise})`;
}
