import type { Declaration } from '../layer/declaration';
import type { Format, ResultCell } from '../layer/result';

/** What kind of figure each cell of a function's result is, where its declaration says. */
export function formatsOfResult(
  { result: { fields, shape } }: Declaration,
  cells: readonly (readonly ResultCell[])[],
): (Format | undefined)[][] {
  const formatOf = (label: ResultCell): Format | undefined =>
    typeof label === 'string' && Object.hasOwn(fields, label) ? fields[label].format : undefined;
  const only = shape === 'single' || shape === 'block' ? Object.values(fields)[0].format : undefined;
  const isLabelledByRow = shape === 'record' && cells[0].length === 2 && typeof cells[0][1] !== 'string';
  return cells.map((row) =>
    row.map((cell, column) =>
      typeof cell === 'number' ? (formatOf(isLabelledByRow ? row[0] : cells[0][column]) ?? only) : undefined,
    ),
  );
}
