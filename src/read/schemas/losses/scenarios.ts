// Weighted scenarios, and the paths of the economy that they may follow.
import { inPercent } from '../../../engine/errors';
import { LIMITS } from '../../../engine/limits';
import type { Scenario } from '../../../engine/losses/expectedLoss';
import { sum } from '../../../engine/math/sums';
import type { Cells } from '../../cells';
import { plainContext, refusal, type ReadContext, type ValueType } from '../../context';
import { isBlank, isBlankOrZero, keyOf, nameKey, quoted } from '../../grid';
import type { Cell } from '../../grid';
import { chooseSheet } from '../../layouts/chooseSheet';
import { namedFrame } from '../../layouts/frame';
import type { Schema } from '../../readTable';
import { findTable, hasHeadersOf, requiredColumn, type FoundColumn } from '../../table/findTable';
import { type Header } from '../../table/header';
import { listOfCells, readItem, readList, tooMany, usedPart, type CellList } from '../../table/list';
import { byKey, optionalText, rankedColumn, type ColumnSchema, type TableSchema } from '../../table/schema';
import { probability } from '../../values/decimals';
import { nonNegativeNumber, plainNumber, within } from '../../values/numbers';
import { bareNumber } from '../../values/quantity';
import { labelText } from '../../values/ratingLabels';

const MOST_SCENARIOS = 100;
/** If even the mildest scenario has such a scale, they are percentages. */
const LEAST_PERCENT_SCALE = 20;

const scaleOf = (label: string, subject: string): ColumnSchema =>
  optionalText(label, byKey(new RegExp(`^(${subject})(scal(e|ar|ing)(factor)?|multipl(ier|e)|factor)$`)));

export const isScenarioHeader = (cell: Cell): boolean =>
  typeof cell === 'string' && /^((macro|economic)?scenarios?(name|id)?|case)$/.test(keyOf(cell));

const NAME = rankedColumn('Scenario', 'text', ({ text }) =>
  isScenarioHeader(text) ? 0 : keyOf(text) === 'name' ? 1 : undefined,
);

export const SCENARIO_COLUMNS = {
  columns: {
    name: NAME,
    weight: rankedColumn(
      'Weight',
      'figures',
      byKey(/^(scenario|probability)?weight(s|ing)?$/, /^(probability|prob|likelihood)$/),
    ),
    pdScale: scaleOf('PD scale', 'pd|hazard|hazardrate'),
    lgdScale: scaleOf('LGD scale', 'lgd'),
  },
  expected: 'Scenario and Weight, and maybe PD scale and LGD scale.',
};

/** The year that a header such as Z, Z2 or "Z 2027" is for, or undefined. */
function yearOfZ(header: Header | undefined): number | undefined {
  const year = /^z(?:score|factor)?(?:year|yr|y)?(\d*)$|^(?:year|yr|y)(\d+)z$/.exec(
    keyOf(header?.text ?? ''),
  );
  return year ? Number(year[1] || year[2] || 1) : undefined;
}

export function checkYears(years: readonly (number | undefined)[], context: ReadContext): void {
  const [first = NaN] = years;
  if ((first === 1 || first > 1900) && years.every((year, i) => year === first + i)) return;
  throw refusal(context, 'needs one z for each year in turn, from year 1.');
}

/** Refuses a percentage, such as growth, which as a z would be a median year. */
export const zValue: ValueType<number> = {
  ...plainNumber,
  read(cell, context) {
    const header = context.range?.header?.text ?? '';
    const said = /%/.test(String(cell))
      ? cell
      : /%|gdp|growth|unemploy/i.test(header) && !/\bz\b/i.test(header) && header;
    if (!said) return plainNumber.read(cell, context);
    throw refusal(
      context,
      `${quoted(said)} is not a value of z. Give standard deviations from the usual year, such as -2.`,
    );
  },
};

/** A path ends at its last filled cell. */
export function readPath(list: CellList): number[] {
  const [cells] = usedPart([list.cells]);
  return cells ? readList({ ...list, cells }, zValue, LIMITS.years) : [];
}

export interface PathScenario extends Scenario {
  /** The economy's z in each year from the first; empty where the table gives none. */
  readonly path: readonly number[];
  /** The addresses of its figures. A formula knows none. */
  readonly sources?: Readonly<Partial<Record<'weight' | 'pdScale' | 'lgdScale', string>>>;
  readonly pathSources?: readonly (string | undefined)[];
}

const addressIn = (column: FoundColumn | undefined, row: number): string | undefined =>
  column?.context.range?.provenance?.addressAt(row);

function scaleIn(column: FoundColumn | undefined, row: number): number {
  const cell = column?.cells[row] ?? null;
  if (!column || isBlank(cell)) return 1;
  const { context, header } = column;
  if (cell === 0 && context.dialogue.isFormula)
    throw refusal(context, `${quoted(header.text)} is blank or 0. Write 1 for no change, or the text "0%".`);
  const scale = readItem(
    column,
    row,
    cell,
    within(nonNegativeNumber, (x) => x <= 1000, 'at most 1,000'),
  );
  if (!header.unit || bareNumber(cell) === undefined) return scale;
  throw refusal(
    context,
    `${quoted(header.text)} must be a multiple such as 1.2, with no unit in its header.`,
  );
}

export function checkNames(names: readonly string[], context: ReadContext): void {
  if (names.length === 0) throw refusal(context, 'holds no scenarios.');
  if (names.length > MOST_SCENARIOS) throw tooMany(context, names.length, MOST_SCENARIOS);
  if (names.includes('')) throw refusal(context, 'has a scenario with no name. Name each one.');
  const repeated = names.find((name, i) => names.findIndex((each) => nameKey(each) === nameKey(name)) < i);
  if (repeated) throw refusal(context, `the scenario ${quoted(repeated)} is repeated. Keep one.`);
}

/** Refuses a column that seems meant to stress the scenarios, but would do nothing. */
function checkUnread(
  headers: readonly (Header | undefined)[],
  isStressed: boolean,
  context: ReadContext,
): void {
  const columns = Object.values<ColumnSchema>(SCENARIO_COLUMNS.columns);
  const unread = headers.find(
    (header) =>
      header &&
      yearOfZ(header) === undefined &&
      columns.every((column) => column.rank?.(header) === undefined) &&
      (/\b(pds?|lgds?|hazard|recovery)\b/.test(header.words.join(' ')) ||
        (!isStressed && /\b(scal(e|ar|ing)|multiplier|stress|shock|z)\b/.test(header.words.join(' ')))),
  );
  if (unread)
    throw refusal(
      context,
      `the column ${quoted(unread.text)} would do nothing. Head a multiple such as 1.2 PD scale or LGD scale, and the economy Z1, Z2 and so on; or leave the column out.`,
    );
}

/** A row per scenario, whose weights sum to 1. */
export function readScenarios(cells: Cells, context: ReadContext): PathScenario[] {
  const headers = namedFrame(cells, [NAME, SCENARIO_COLUMNS.columns.weight])?.headers ?? [];
  const years = headers.flatMap((header) => yearOfZ(header) ?? []).sort((a, b) => a - b);
  if (years.length > 0) checkYears(years, context);
  const zColumns = years.map((year, i): [string, ColumnSchema] => [
    `z${i}`,
    optionalText(`Z${i + 1}`, (header) => (yearOfZ(header) === year ? 0 : undefined)),
  ]);
  const schema: TableSchema<string> = {
    ...SCENARIO_COLUMNS,
    columns: { ...SCENARIO_COLUMNS.columns, ...Object.fromEntries(zColumns) },
  };
  const table = findTable(schema, cells, context);
  const [names, weights] = [requiredColumn(table, 'name'), requiredColumn(table, 'weight')];
  const { pdScale, lgdScale } = table.columns;
  const zs = zColumns.map(([key]) => requiredColumn(table, key));
  checkUnread(headers, zs.length > 0 || (pdScale ?? lgdScale) !== undefined, context);
  const rows = [...names.cells.keys()].filter((row) => !table.rowAt(row).every(isBlankOrZero));
  const nameAt = (row: number): string => labelText(names.cells[row] ?? '');
  checkNames(rows.map(nameAt), context);
  const scenarios = rows.map((row): PathScenario => {
    if (isBlank(weights.cells[row]))
      throw refusal(context, `${quoted(nameAt(row))} has no Weight. Fill it in.`);
    const path = zs.map((column) => column.cells[row]);
    return {
      name: nameAt(row),
      weight: readItem(weights, row, weights.cells[row], probability),
      pdScale: scaleIn(pdScale, row),
      lgdScale: scaleIn(lgdScale, row),
      path: readPath(listOfCells(path, context)),
      sources: {
        weight: addressIn(weights, row),
        pdScale: addressIn(pdScale, row),
        lgdScale: addressIn(lgdScale, row),
      },
      pathSources: zs.map((column) => addressIn(column, row)),
    };
  });
  const inPercents = (['pdScale', 'lgdScale'] as const).find(
    (key) => scenarios.length > 1 && scenarios.every((scenario) => scenario[key] >= LEAST_PERCENT_SCALE),
  );
  if (inPercents)
    throw refusal(
      context,
      `every ${SCENARIO_COLUMNS.columns[inPercents].label} is ${LEAST_PERCENT_SCALE} or more. Write 1 for no change, and 1.5 or 150% for half as much again.`,
    );
  const total = sum(scenarios.map(({ weight }) => weight));
  if (Math.abs(total - 1) <= 1e-6 + 1e-15) return scenarios;
  const shown = Math.abs(total - 1) < 1e-4 ? total.toFixed(8) : inPercent(total);
  throw refusal(context, `the weights sum to ${shown}. Make them sum to 100%.`, total);
}

export const hasScenarioHeaders = (cells: Cells): boolean => hasHeadersOf(SCENARIO_COLUMNS, cells);

export const SCENARIOS: Schema<{ readonly scenarios: readonly PathScenario[] }> = {
  *read(source, dialogue) {
    const cells = yield* chooseSheet(source, 'scenarios', hasScenarioHeaders, dialogue);
    return { scenarios: readScenarios(cells, plainContext('scenarios', undefined, dialogue)) };
  },
};
