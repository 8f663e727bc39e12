import { parseHeader } from '../../read/table/header';
import type { Cell } from '../../read/grid';
import { UNIT_DIVISORS, unitOfHeader, type Unit } from '../../read/values/quantity';
import type { Format } from '../../functions/runner/result';
import { decimalEntry, isDecimalFormat, type Entry } from '../../sheets/models/inputs';
import { plain } from '../figures';
import { entryOf, quantityOf } from './entries';
import type { ColumnChoices, ColumnSpec } from './input';

export interface ColumnReading extends ColumnChoices {
  readonly spec: ColumnSpec;
  /** Whether it has bare numbers that could be in several units. */
  readonly needsUnit: boolean;
  readonly header: string;
  readonly entries: readonly Entry[];
  readonly question?: string;
}

function decimalsOf(
  cells: readonly Cell[],
  format: Format,
  unit: Unit,
): { suffix: string; entries: Entry[] } {
  const values = cells.map((cell) => {
    const quantity = quantityOf(cell);
    return (
      quantity && (quantity.unit ? quantity.value : Number(plain(quantity.value / UNIT_DIVISORS[unit], 15)))
    );
  });
  const inBasisPoints = format === 'spread' && values.some((value) => value !== undefined && value >= 1e-4);
  const entries = values.map((value, i): Entry => {
    if (value === undefined) return { value: cells[i], format: 'text' };
    if (format === 'probability' && value <= 1) return { value, format };
    return inBasisPoints && value !== 0
      ? { value: Number(plain(value * 1e4, 15)), format: 'bp' }
      : decimalEntry(value, format);
  });
  return { suffix: inBasisPoints ? ' (bp)' : '', entries };
}

/** Reads the cells under `title` as `spec` asks, or says what the user must first choose. */
export function readColumn(
  spec: ColumnSpec,
  title: string,
  cells: readonly Cell[],
  chosen: ColumnChoices,
): ColumnReading {
  const meaning = chosen.meaning ?? spec.meanings?.ofHeader(title);
  const format = spec.meanings?.formats[meaning ?? ''] ?? spec.format;
  const label = meaning ?? spec.label;
  const bare = cells.map(quantityOf).flatMap((each) => (each && !each.unit ? [Math.abs(each.value)] : []));
  const needsUnit = isDecimalFormat(format) && bare.some((size) => size > 0);
  // Below 0.1 a bare number is a decimal in practice; anything larger may be a percentage.
  const isPlainly = bare.every((size) => size < (format === 'probability' ? 1 : 0.1));
  const unit = chosen.unit ?? unitOfHeader(title) ?? (isPlainly ? 'decimal' : undefined);
  const reading = { spec, index: chosen.index, meaning, unit, needsUnit, header: label };

  const asGiven = cells.map((cell) =>
    entryOf(cell, format === 'factor' || format === 'years' ? format : 'text'),
  );
  if (spec.meanings && !meaning)
    return { ...reading, entries: asGiven, question: 'Say what the values are.' };
  if (needsUnit && !unit) return { ...reading, entries: asGiven, question: `Choose the unit of "${label}".` };
  if (isDecimalFormat(format)) {
    const { suffix, entries } = decimalsOf(cells, format, unit ?? 'decimal');
    return { ...reading, header: label + suffix, entries };
  }
  const perYear = format === 'years' ? (parseHeader(title).periodsPerYear ?? 1) : 1;
  const suffix = perYear === 1 ? '' : perYear === 12 ? ' (months)' : ' (days)';
  // One date that could be read two ways leaves them all as text, so that the function can settle their order.
  const entries = cells.map((cell) => entryOf(cell, format));
  const isUnsettled = format === 'date' && entries.some(({ value }) => typeof value === 'string');
  return { ...reading, header: label + suffix, entries: isUnsettled ? asGiven : entries };
}
