// Tells when cells that a result cannot follow have changed, so that it shows #N/A rather than an old figure.
import { joinedAreas } from '../address';
import type { Range } from '../builder/range';
import { STYLES } from '../builder/style';
import { SheetError, type Scalar } from '../formula/operations';
import type { Area } from '../plan';
import type { Workings } from './workings';

export interface Watched {
  /** How a formula refers to a part of the cells, counting from their first. */
  readonly reference: (part: Area) => string;
  readonly values: readonly (readonly Scalar[])[];
  /** Whether a formula gives the cell, whose last digits then depend on who calculates it. */
  readonly isComputed?: (row: number, column: number) => boolean;
  /** A date is shown as one, to be typed back. Other numbers show all the digits that fit. */
  readonly isDate?: (row: number, column: number) => boolean;
  /** Formulas that are TRUE once the range has gained or lost cells, which no comparison of values would show. */
  readonly resized?: readonly string[];
}

/** Each is 1 for a cell that is as it was. Without &"", LibreOffice's EXACT calls equal numbers unequal here. */
const TESTS = {
  computed: (now: string, old: string) => `ISNUMBER(${now})*(ABS(${now}-${old})<=1E-9*ABS(${old})+1E-12)`,
  error: (now: string) => `ISERROR(${now})`,
  typed: (now: string, old: string) => `(${now}=${old})*EXACT(${now}&"",${old}&"")`,
};

type Test = keyof typeof TESTS;

function runsOf({ values, isComputed }: Watched): { test: Test; area: Area }[] {
  const cells: Record<Test, Area[]> = { computed: [], error: [], typed: [] };
  values.forEach((line, row) =>
    line.forEach((value, column) => {
      const isNear = typeof value === 'number' && isComputed?.(row, column);
      const test = value instanceof SheetError ? 'error' : isNear ? 'computed' : 'typed';
      cells[test].push({ row, column, rows: 1, columns: 1 });
    }),
  );
  return (Object.keys(cells) as Test[]).flatMap((test) =>
    joinedAreas(cells[test]).map((area) => ({ test, area })),
  );
}

/** Stores the cells' values, and gives a cell that counts how many differ from those. */
export function countChanges(workings: Workings, label: string, watched: Watched): Range {
  const { sheet } = workings;
  const { resized = [] } = watched;
  const size = { rows: watched.values.length, columns: watched.values[0].length };
  return workings.once(['changes', watched.reference({ row: 0, column: 0, ...size }), resized], () =>
    workings.append(() => {
      sheet.put(sheet.cursor, `${label}, as it was`);
      const old = sheet.reserve(size.rows, size.columns).columnAt(1, size.columns);
      watched.values.forEach((line, row) =>
        line.forEach((value, column) => {
          const kept = value instanceof SheetError ? value.code : value === '' ? null : value;
          sheet.put(
            old.cell(row, column),
            kept,
            watched.isDate?.(row, column) ? 'date' : 'general',
            STYLES.working,
          );
        }),
      );
      const counts = runsOf(watched).map(({ test, area }) => {
        const stored = old.columnAt(area.column, area.columns).slice(area.row, area.row + area.rows);
        const formula = `IFERROR(SUMPRODUCT(1-${TESTS[test](watched.reference(area), `${stored}`)}),1)`;
        return sheet.labelled('Cells changed', { formula, value: 0 }, 'count', undefined, STYLES.working);
      });
      if (resized.length > 0) {
        const formula = `IFERROR(IF(OR(${resized.join(',')}),1,0),1)`;
        counts.push(
          sheet.labelled('Size changed', { formula, value: 0 }, 'count', undefined, STYLES.working),
        );
      }
      if (counts.length === 1) return counts[0];
      return workings.step('In all', `SUM(${counts[0].slice(0, counts.length)})`, 'count');
    }),
  );
}
