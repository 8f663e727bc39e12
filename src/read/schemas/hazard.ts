// Credit curves: one or many, as hazard rates or as probabilities.
import { NEGATIVE_RULES } from '../../engine/cds/bootstrap';
import { flatCurve, type Curve } from '../../engine/curves/curve';
import { termText } from '../../engine/dates/term';
import { blaming, brief, InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { refusal, type ReadContext, type ValueType } from '../context';
import { isBlank, isBlankOrZero, nameKey, quoted, widthOf, type Grid } from '../grid';
import { findTable, requiredColumn, type FoundTable } from '../table/findTable';
import type { Header } from '../table/header';
import { cellList, tooMany, usedPart, type CellList, type readList } from '../table/list';
import { readPoints, type Point } from '../table/points';
import { NAMES, RECOVERIES, STATUS } from '../table/schema';
import { originOf, termColumns, termsOf } from '../table/termTable';
import { oneOf, option } from '../values/choice';
import { decimal, defaultProbability, hazardRate, SHARES } from '../values/decimals';
import { headedAs, within } from '../values/numbers';
import { anyRecovery } from '../values/recovery';
import { curveOfSegments, segmentsFromIntegrals, segmentsFromRates } from './curvePoints';

export const negativeOption = option(
  'negative',
  oneOf(NEGATIVE_RULES),
  'What to do with a negative hazard rate: refuse it, floor it at zero, or allow it.',
  'error',
);

export const HAZARD_KINDS = [
  'Hazard rate',
  'Survival',
  'Default probability',
  'Average hazard rate',
  'Marginal default probability',
  'Conditional default probability',
  'Annualised default probability',
] as const;

export type HazardKind = (typeof HAZARD_KINDS)[number];

const BY_PERIOD: Partial<Record<NonNullable<Header['span']>, HazardKind>> = {
  marginal: 'Marginal default probability',
  conditional: 'Conditional default probability',
  annualised: 'Annualised default probability',
};

/** What a header says that a curve's values are. Survival by period has no kind. */
export function hazardKindOf({ meaning, span = 'cumulative', isAverage }: Header): HazardKind | undefined {
  if (meaning === 'Hazard rate') return isAverage ? 'Average hazard rate' : meaning;
  if (meaning === 'Survival') return span === 'cumulative' ? meaning : undefined;
  return meaning === 'Default probability' ? (BY_PERIOD[span] ?? meaning) : undefined;
}

/** Refuses a header that counts defaults otherwise than `kind` does, or that names the integral of the rate. */
function checkSpan(kind: HazardKind, { range, argument }: ReadContext): void {
  const header = range?.header;
  if (!header || !['Hazard rate', 'Survival', 'Default probability'].includes(header.meaning ?? '')) return;
  const isRate = header.meaning === 'Hazard rate';
  const isIntegral = isRate && header.span === 'cumulative';
  const span = isRate && !isIntegral ? header.isAverage && 'an average' : header.span;
  const own = isIntegral ? undefined : hazardKindOf(header);
  if (!span || own === kind) return;
  const rule =
    kind === 'Hazard rate'
      ? 'must be that of each period'
      : /^(Survival|Default)/.test(kind)
        ? 'must be cumulative from today'
        : 'is not';
  const remedy = own
    ? `Label it with HAZARD.CURVE and the kind "${own}".`
    : 'Give survival from today, or hazard rates.';
  throw new InputError(argument, `${quoted(header.text)} is ${span}, but ${kind} ${rule}. ${remedy}`);
}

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
  options: [negativeOption, ...(hazardRate.options ?? [])],
  read(cell, context) {
    const meaning = context.range?.header?.meaning;
    if (meaning === 'Survival' || meaning === 'Default probability')
      throw refusal(context, `a ${meaning} column needs its Term column beside it.`);
    return flatCurve(underNegativeRule(hazardRate.read(cell, context), () => '', context));
  },
};

const survival = within(
  headedAs(decimal('a probability', SHARES), 'survival probabilities', ['Survival']),
  (x) => x > 0 && x <= 1,
  'a survival above 0 and at most 1',
);
const belowOne = within(defaultProbability, (x) => x < 1, 'a default probability below 1');

/** Probabilities by period, as cumulative ones. */
function accumulated(points: readonly Point[], kind: HazardKind, context: ReadContext): Point[] {
  let sum = 0;
  return points.map((point) => {
    const [value] = point.values;
    sum += kind === 'Conditional default probability' ? (1 - sum) * value : value;
    if (sum >= 1)
      throw refusal(context, `the probabilities add up to 100% or more by ${termText(point.term)}.`);
    return { ...point, values: [sum] };
  });
}

/** ∫ λ dt, from a value and its time. */
function integralOf(kind: HazardKind): (value: number, years: number) => number {
  if (kind === 'Survival') return (value) => -Math.log(value);
  if (kind === 'Average hazard rate') return (value, years) => value * years;
  return (value, years) => -Math.log1p(-value) * (kind === 'Annualised default probability' ? years : 1);
}

/** A hazard curve from a list of terms and a list of what `kind` says. */
export function hazardFromLists(kind: HazardKind, terms: CellList, values: CellList, origin = 0): Curve {
  const { context } = values;
  checkSpan(kind, context);
  const type = /azard rate/.test(kind) ? hazardRate : kind === 'Survival' ? survival : belowOne;
  const given = readPoints(terms, [[values, type]], { most: LIMITS.curvePoints, allowsPast: true });
  const points = /^(Marginal|Conditional)/.test(kind) ? accumulated(given, kind, context) : given;
  const { ends, rates } =
    kind === 'Hazard rate'
      ? segmentsFromRates(points, terms.context)
      : segmentsFromIntegrals(points, integralOf(kind), origin, context);
  const checked = rates.map((rate, i) =>
    underNegativeRule(rate, () => ` up to ${termText(ends[i].term)}`, context),
  );
  return curveOfSegments({ ends, rates: checked }, context);
}

const HAZARDS = {
  columns: {
    ...termColumns({
      label: 'Hazard rate',
      holds: 'figures',
      meanings: [['Hazard rate', 'Survival', 'Default probability']],
      lastResort: (header) => !/^(Hazard|Survival|Default|Average)/.test(hazardKindOf(header) ?? ''),
    }),
    names: NAMES,
    recoveries: RECOVERIES,
    statuses: STATUS,
  },
  expected:
    'Term or Date, and Hazard rate, Survival or Default probability. HAZARD.CURVE labels bare ranges.',
};

export type HazardTable = FoundTable<keyof typeof HAZARDS.columns>;

export function findHazardTable(grid: Grid, context: ReadContext): HazardTable {
  const table = findTable(HAZARDS, { grid }, context);
  const { names, terms } = table.columns;
  // One issuer's curve may name the bond behind each of its terms.
  const isOneCurve =
    names &&
    /\b(id|isin|cusip|bond|security)\b/.test(names.header.words.join(' ')) &&
    new Set(terms?.cells).size === table.height;
  return isOneCurve ? { ...table, columns: { ...table.columns, names: undefined } } : table;
}

/** A credit curve, which may come with its own recovery rate. That is read only if it is needed. */
export interface CreditCurve extends Curve {
  readonly recovery?: () => number;
}

export function recoveryOf({ columns: { recoveries } }: HazardTable): CreditCurve['recovery'] {
  if (!recoveries) return undefined;
  return () => {
    const { cells, context } = recoveries;
    const rates = new Set(
      cells.filter((cell) => !isBlankOrZero(cell)).map((cell) => anyRecovery.read(cell, context)),
    );
    if (rates.size === 1) return [...rates][0];
    if (rates.size === 0 && cells.every((cell) => cell === 0)) return 0;
    const fault = rates.size === 0 ? 'is blank' : 'differs from row to row';
    throw refusal(context, `its Recovery ${fault}. Give one rate per name, or the argument recovery.`);
  };
}

export function curveOfTable(table: HazardTable, context: ReadContext): CreditCurve {
  const values = requiredColumn(table, 'values');
  const { meaning, isAverage } = values.header;
  const kind = meaning === 'Hazard rate' && isAverage ? 'Average hazard rate' : (meaning as HazardKind);
  const curve = hazardFromLists(kind, termsOf(table, context), values, originOf(table, context));
  return table.columns.recoveries ? { ...curve, recovery: recoveryOf(table) } : curve;
}

export interface NamedRows {
  readonly name: string;
  readonly rows: number[];
  /** Its Status, if it has no curve. */
  failure?: string;
}

/** Each name's rows, by `nameKey`. */
export function rowsByName(table: HazardTable, context: ReadContext): Map<string, NamedRows> {
  const { names, statuses, terms, values } = table.columns;
  const groups = new Map<string, NamedRows>();
  names?.cells.forEach((cell, i) => {
    const hasTerm = !isBlankOrZero(terms?.cells[i]);
    if (isBlankOrZero(cell) && !hasTerm && isBlankOrZero(values?.cells[i])) return;
    if (isBlank(cell)) throw refusal(context, 'has a row with no name. Put the name on every row.');
    const key = nameKey(cell);
    const group = groups.get(key) ?? { name: String(cell).trim(), rows: [] };
    groups.set(key, group);
    group.rows.push(i);
    if (!hasTerm && !isBlankOrZero(statuses?.cells[i])) group.failure = String(statuses?.cells[i]);
  });
  return groups;
}

function fittedNames(table: HazardTable, context: ReadContext): NamedRows[] {
  const groups = [...rowsByName(table, context).values()];
  const failed = groups.find(({ failure }) => failure);
  if (!failed) return groups;
  throw refusal(
    context,
    `${quoted(failed.name)} failed to bootstrap. See its Status, then correct or remove that name.`,
  );
}

export function readHazardTable(grid: Grid, context: ReadContext): CreditCurve {
  const table = findHazardTable(grid, context);
  const count = fittedNames(table, context).length;
  if (count > 1)
    throw refusal(
      context,
      `holds ${count} names, but this function takes one curve. Take one with HAZARD.PICK.`,
    );
  return curveOfTable(table, context);
}

export interface NamedHazard {
  readonly name: string;
  readonly hazard: CreditCurve;
}

/** Many names: a list of flat hazard rates, or a hazard table with a Name column. One curve is one name. */
export function readHazards(
  grid: Grid,
  context: ReadContext,
  most: number,
  readRates: typeof readList,
): NamedHazard[] {
  const used = usedPart(grid);
  if (used.length <= 1 || widthOf(used) <= 1)
    return readRates(cellList(used, context), flatHazard, most).map((hazard, i) => ({
      name: String(i + 1),
      hazard,
    }));
  const table = findHazardTable(used, context);
  if (!table.columns.names) return [{ name: '1', hazard: curveOfTable(table, context) }];
  const groups = fittedNames(table, context);
  if (groups.length === 0) throw refusal(context, 'holds no names.');
  if (groups.length > most) throw tooMany(context, groups.length, most);
  return groups.map(({ name, rows }) => {
    const argument = `${context.argument}, ${quoted(name)}`;
    const { recovery, ...curve } = blaming(argument, () => curveOfTable(table.only(rows), context));
    return { name, hazard: recovery ? { ...curve, recovery: () => blaming(argument, recovery) } : curve };
  });
}
