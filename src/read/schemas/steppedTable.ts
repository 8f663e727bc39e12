import { flatCurve, type Curve } from '../../engine/curves/curve';
import { LIMITS } from '../../engine/limits';
import type { ReadContext, ValueType } from '../context';
import type { Grid } from '../grid';
import { findTable, requiredColumn } from '../table/findTable';
import { readPoints } from '../table/points';
import { termColumns, termsOf } from '../table/termTable';
import type { Meaning } from '../table/vocabulary';
import { curveOfSegments, segmentsFromRates } from './curvePoints';

/** Readers of a quantity that steps with the term: one value, or a table whose values apply up to their terms. */
export function steppedReaders(
  meanings: readonly Meaning[],
  type: ValueType<number>,
): { single: ValueType<Curve>; whole: (grid: Grid, context: ReadContext) => Curve } {
  const [label] = meanings;
  const schema = {
    columns: termColumns({ label, holds: 'figures', meanings: meanings.map((meaning) => [meaning]) }),
    expected: `Term or Date, and ${label}.`,
  };
  return {
    single: { ...type, read: (cell, context) => flatCurve(type.read(cell, context)) },
    whole(grid, context) {
      const table = findTable(schema, { grid }, context);
      const points = readPoints(termsOf(table, context), [[requiredColumn(table, 'values'), type]], {
        most: LIMITS.curvePoints,
        allowsPast: true,
      });
      return curveOfSegments(segmentsFromRates(points, context), context);
    },
  };
}
