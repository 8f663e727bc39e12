import { flatCurve, type Curve } from '../../engine/curves/curve';
import { LIMITS } from '../../engine/limits';
import type { ValueType, ReadContext } from '../context';
import { curveOfSegments, segmentsFromRates } from './curvePoints';
import type { Grid } from '../grid';
import { labelFinder } from '../table/header';
import { readPoints } from '../table/points';
import { columnList, termTable } from '../table/table';

/** Readers of a quantity that steps with the term: one value, or a table whose values apply up to their terms. */
export function steppedReaders(
  label: string,
  synonyms: readonly string[],
  kind: ValueType<number>,
): { single: ValueType<Curve>; whole: (grid: Grid, context: ReadContext) => Curve } {
  const valueLabel = labelFinder({ [label]: synonyms });
  return {
    single: { ...kind, read: (cell, context) => flatCurve(kind.read(cell, context)) },
    whole(grid, context) {
      const { header, rows, termColumn, valueColumn } = termTable(grid, valueLabel, `${label}.`, context);
      const [terms, values] = [termColumn, valueColumn].map((i) => columnList(header, rows, i, context));
      const points = readPoints(terms, [[values, kind]], { most: LIMITS.curvePoints, allowsPast: true });
      return curveOfSegments(segmentsFromRates(points, context), context);
    },
  };
}
