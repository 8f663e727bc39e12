import { brief } from '../../engine/errors';
import type { FrequencyPoint } from '../../engine/firm/defaultFrequency';
import { LIMITS } from '../../engine/limits';
import { refusal, type ReadContext } from '../context';
import { transposed, widthOf, type Grid } from '../grid';
import { cellList, pairedRows, usedPart } from '../table/list';
import { plainNumber } from '../values/numbers';
import { probability } from '../values/decimals';

/** Reads distances to default beside their default frequencies, and sorts them by distance. */
export function readFrequencyTable(grid: Grid, context: ReadContext): FrequencyPoint[] {
  const used = usedPart(grid);
  const lines = widthOf(used) === 2 ? transposed(used) : used;
  const shape = 'needs two columns, distance to default and then default frequency, and two rows or more.';
  if (lines.length !== 2) throw refusal(context, shape);
  const [distances, frequencies] = lines.map((line) => cellList([line], context));
  const points = pairedRows(distances, [frequencies], LIMITS.quotes)
    .map(({ cells: row }) => ({
      distance: plainNumber.read(row[0], context),
      frequency: probability.read(row[1], frequencies.context),
    }))
    .sort((a, b) => a.distance - b.distance);
  if (points.length < 2) throw refusal(context, shape);
  const repeated = points.find(({ distance }, i) => distance === points[i - 1]?.distance);
  if (repeated)
    throw refusal(context, `the distance ${brief(repeated.distance)} is repeated. Keep one row for it.`);
  return points;
}
