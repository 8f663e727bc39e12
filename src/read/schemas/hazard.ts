import { NEGATIVE_RULES } from '../../engine/cds/bootstrap';
import { flatCurve, type Curve } from '../../engine/curves/curve';
import { termText } from '../../engine/dates/term';
import { blaming, brief, InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { oneOf, option } from '../values/choice';
import { refusal, type ValueType, type ReadContext } from '../context';
import { curveOfSegments, originOf, segmentsFromIntegrals, segmentsFromRates } from './curvePoints';
import { isBlank, isBlankOrZero, quoted, widthOf, type Cell, type Grid } from '../grid';
import { labelFinder } from '../table/header';
import { cellList, tooMany, usedPart, type CellList, type readList } from '../table/list';
import { decimal, probability, unboundedDecimal, within } from '../values/numbers';
import { readPoints } from '../table/points';
import { columnList, termTable, type TermTable } from '../table/table';

export const negativeOption = option(
  'negative',
  oneOf(NEGATIVE_RULES),
  'What to do with a negative hazard rate: refuse it, floor it at zero, or allow it.',
  'error',
);

const HAZARD_LABELS = {
  'Hazard rate': ['Hazard', 'Hazards', 'Hazard rates', 'Intensity', 'Default intensity', 'Lambda'],
  Survival: ['Survival probability', 'Survival probabilities', 'Survival prob', 'Q'],
  'Default probability': [
    'Cumulative default probability',
    'Cumulative default',
    'Cumulative PD',
    'Default prob',
    'PD',
  ],
};

export type HazardLabel = keyof typeof HAZARD_LABELS;
export const hazardLabel = labelFinder(HAZARD_LABELS);
const EXPECTED = 'Hazard rate, Survival or Default probability. HAZARD.CURVE labels bare ranges.';

function underNegativeRule(hazard: number, where: () => string, context: ReadContext): number {
  const rule = context.option(negativeOption);
  if (hazard >= 0 || rule === 'allow') return hazard;
  if (rule === 'zero') return 0;
  throw refusal(
    context,
    `the hazard rate${where()} is negative (${brief(hazard)}), so survival would rise. Correct it, or add negative=zero or negative=allow.`,
    hazard,
  );
}

export const flatHazard: ValueType<Curve> = {
  accepts: 'a hazard rate',
  options: [negativeOption],
  read(cell, context) {
    const label = hazardLabel(context.header ?? null);
    if (label !== undefined && label !== 'Hazard rate')
      throw refusal(context, `a ${label} column needs its Term column beside it.`);
    return flatCurve(underNegativeRule(unboundedDecimal.read(cell, context), () => '', context));
  },
};

const survival = within(
  decimal({ accepts: 'a probability', isDecimal: (x) => x <= 1 }),
  (x) => x > 0 && x <= 1,
  'a survival above 0 and at most 1',
);
const cumulative = within(probability, (x) => x < 1, 'a default probability below 1');

/** A hazard curve from a list of terms and a list of what `label` says. */
export function hazardFromLists(label: HazardLabel, terms: CellList, values: CellList, origin = 0): Curve {
  const { context } = values;
  const kind = { 'Hazard rate': unboundedDecimal, Survival: survival, 'Default probability': cumulative }[
    label
  ];
  const points = readPoints(terms, [[values, kind]], { most: LIMITS.curvePoints, allowsPast: true });
  const integralOf = (value: number): number =>
    label === 'Survival' ? -Math.log(value) : -Math.log1p(-value);
  const { ends, rates } =
    label === 'Hazard rate'
      ? segmentsFromRates(points, terms.context)
      : segmentsFromIntegrals(points, integralOf, origin, context);
  const checked = rates.map((rate, i) =>
    underNegativeRule(rate, () => ` up to ${termText(ends[i].term)}`, context),
  );
  return curveOfSegments({ ends, rates: checked }, context);
}

export interface NamedHazard {
  readonly name: string;
  readonly hazard: Curve;
}

/** Brackets are ignored in finding a column, but these words in them change what it holds. */
const BY_PERIOD = /\b(conditional|marginal|incremental|period|annual|yearly|per year)\b/i;

function curveOfRows(table: TermTable<HazardLabel>, rows: Grid, context: ReadContext): Curve {
  const list = (column: number): CellList => columnList(table.header, rows, column, context);
  const header = table.header[table.valueColumn];
  if (table.label !== 'Hazard rate' && BY_PERIOD.test(String(header))) {
    throw refusal(
      context,
      `${quoted(header)} is by period, but a ${table.label} column must be cumulative from today. Accumulate it, or give hazard rates.`,
    );
  }
  const origin = originOf({ ...table, rows }, context);
  return hazardFromLists(table.label, list(table.termColumn), list(table.valueColumn), origin);
}

function rowsByName(table: TermTable<HazardLabel>, context: ReadContext): Map<string, (readonly Cell[])[]> {
  const groups = new Map<string, (readonly Cell[])[]>();
  const nameColumn = table.columnOf('Name');
  for (const row of table.rows) {
    if (row.every(isBlankOrZero)) continue;
    if (isBlank(row[nameColumn]))
      throw refusal(context, 'has a row with no name. Put the name on every row.');
    const name = String(row[nameColumn]);
    if (isBlankOrZero(row[table.termColumn]) && !isBlankOrZero(row[table.columnOf('Status')])) {
      throw refusal(
        context,
        `${quoted(name)} failed to bootstrap. See its Status, then correct or remove that name.`,
      );
    }
    if (groups.get(name)?.push(row) === undefined) groups.set(name, [row]);
  }
  return groups;
}

export function readHazardTable(grid: Grid, context: ReadContext): Curve {
  const table = termTable(grid, hazardLabel, EXPECTED, context);
  const names = table.columnOf('Name') < 0 ? 1 : rowsByName(table, context).size;
  if (names > 1)
    throw refusal(
      context,
      `holds ${names} names, but this function takes one curve. Select one name's rows, with the header.`,
    );
  return curveOfRows(table, table.rows, context);
}

/** Many names: a list of flat hazard rates, or a hazard table with a Name column. One curve is one name. */
export function readHazards(
  grid: Grid,
  context: ReadContext,
  most: number,
  readRates: typeof readList,
): NamedHazard[] {
  const used = usedPart(grid);
  if (used.length <= 1 || widthOf(used) <= 1) {
    return readRates(cellList(used, context), flatHazard, most).map((hazard, i) => ({
      name: String(i + 1),
      hazard,
    }));
  }
  const table = termTable(used, hazardLabel, EXPECTED, context);
  if (table.columnOf('Name') < 0) return [{ name: '1', hazard: curveOfRows(table, table.rows, context) }];
  const groups = rowsByName(table, context);
  if (groups.size === 0) throw refusal(context, 'holds no names.');
  if (groups.size > most) throw tooMany(context, groups.size, most);
  return Array.from(groups, ([name, rows]) => ({
    name,
    hazard: blaming(`${context.argument}, ${quoted(name)}`, () => curveOfRows(table, rows, context)),
  }));
}

/** One value for each of `count` names, from a list of that length or a single value. */
export function perName<T>(values: readonly T[], count: number, argument: string): readonly T[] {
  if (values.length === 1) return new Array<T>(count).fill(values[0]);
  if (values.length === count) return values;
  throw new InputError(
    argument,
    `has ${values.length} values for ${count} names. Give one value, or one per name.`,
  );
}
