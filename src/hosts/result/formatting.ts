import type { Declaration } from '../../functions/runner/declaration';
import { CellError } from '../../functions/runner/result';
import type { Grid } from '../../read/grid';
import { fittedWidths } from '../../sheets/builder/columnWidths';
import { Range } from '../../sheets/builder/range';
import { resultLook } from '../../sheets/builder/resultLook';
import { numberFormat } from '../../sheets/builder/style';
import { SheetError } from '../../sheets/formula/operations';
import type { Formatting, FormulaResult } from '../workbook';

/** What to change so that a result reads as its fields are declared, and how many figures keep another format. */
export function formattingOf(
  { sheet, area, values, formats, columnWidths }: FormulaResult,
  declaration: Declaration,
  options: Grid,
  replacesFormats: boolean,
): { formatting: Formatting; kept: number } {
  const cells = values.map((row) =>
    row.map((value) => (value instanceof SheetError ? new CellError(value.code) : (value ?? ''))),
  );
  const { lookOf } = resultLook(declaration, options, cells, new Range(area));
  let kept = 0;
  const changes = cells.map((line, row) =>
    line.map((cell, column) => {
      const [present, wanted] = [formats[row][column], numberFormat(lookOf(row, column).format)];
      // A gap or an error may be a figure after the next edit.
      const isLabel = typeof cell === 'string' && cell !== '';
      if (isLabel || wanted === undefined || wanted === present) return null;
      if (replacesFormats || present === 'General') return wanted;
      if (typeof cell === 'number') kept++;
      return null;
    }),
  );
  // A result that needs no format has been laid out already, perhaps with its labels wrapped.
  const fitsLabels = changes.some((line) => line.some((change) => change !== null));
  const fitted = fittedWidths(
    cells.flatMap((line, row) =>
      line.map((cell, column) => {
        const format = changes[row][column] ?? formats[row][column];
        const value = typeof cell === 'number' || (fitsLabels && typeof cell === 'string') ? cell : '';
        // Text may not run on past the result, where the user's own cells are.
        return {
          row,
          column,
          value,
          format: format === 'General' ? undefined : format,
          style: { align: 'right' },
        };
      }),
    ),
    0,
  );
  // A column that lacks only part of its margin still shows its figures.
  const widths = columnWidths.map((width, i) => (width > 0 && width < fitted[i] - 1 ? fitted[i] : null));
  return { formatting: { sheet, area, formats: changes, columnWidths: widths }, kept };
}
