import { InputError } from '../../engine/errors';
import type { ValueType } from '../context';
import { readList, type CellList } from './list';

/** A value for each name of a pool, or one for all. */
export interface PerName<T> {
  readonly values: readonly T[];
  /** Whether blank cells were selected after them. Those are gaps, and do not repeat a value. */
  readonly endsInBlanks?: boolean;
}

export const readPerName = <T>(list: CellList, type: ValueType<T>, most: number): PerName<T> => ({
  values: readList(list, type, most),
  endsInBlanks: list.selected > list.cells.length,
});

/** One value for each of `count` names. */
export function perName<T>(
  { values, endsInBlanks }: PerName<T>,
  count: number,
  argument: string,
): readonly T[] {
  if (values.length === count) return values;
  if (values.length === 1 && !endsInBlanks) return new Array<T>(count).fill(values[0]);
  const fault = values.length === 1 ? 'one value and then blanks' : `${values.length} values`;
  throw new InputError(argument, `has ${fault} for ${count} names. Give one value, or one per name.`);
}
