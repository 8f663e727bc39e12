// A cell's number as the add-in would read it. Its unit and bounds are found by trying numbers on the reader itself,
// so that the two cannot drift apart.
import { InputError } from '../../../engine/errors';
import { contextOfRange, type ReadContext } from '../../../read/context';
import { isBlank, type Cell } from '../../../read/grid';
import { UNIT_DIVISORS } from '../../../read/values/quantity';
import type { Expression } from '../formulas';
import { needsAddInFor, type Workings } from '../workings';
import { constant, whileUnchanged, type Source } from './source';

export type ReadNumber = (cell: Cell, context: ReadContext) => number;

/** Every bound that the reader sets is one of these. The outer two stand for no bound. */
const BOUNDS = [-1e15, -1e4, -100, -10, -1, -0.1, 0, 0.1, 1, 2, 6, 10, 100, 600, 1e3, 1e4, 1e15];
const JUST_INSIDE = 1e-6;

/** A bare number x is read as x·scale, or under a header such as LGD as 1 − x·scale. */
interface Unit {
  readonly scale: number;
  readonly isComplement: boolean;
}

const inUnit = ({ scale, isComplement }: Unit, x: number): number =>
  isComplement ? 1 - x * scale : x * scale;
const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(b) + 1e-15;

/** What the cell would be read as if it held `x`, with `beside` in the rest of its range. NaN if it is refused. */
function tried(read: ReadNumber, context: ReadContext, x: Cell, beside: readonly number[] = []): number {
  const { range } = context;
  const alone = range ? contextOfRange(context, [x, ...beside], range.header) : context;
  if (alone.range) alone.range.multiple = range?.multiple;
  try {
    return read(x, alone);
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

function unitOf(read: ReadNumber, { held, context, label }: Source): Unit {
  let [x, value] =
    typeof held === 'number' && held !== 0 && held !== 0.5 ? [held, read(held, context)] : [NaN, NaN];
  // Only if need be, as a refusal takes long to word.
  for (const trial of [0.03, 3]) if (!value) [x, value] = [trial, tried(read, context, trial) || NaN];
  const units = [false, true].map((isComplement) => ({
    isComplement,
    scale: Number(`1e${Math.round(Math.log10((isComplement ? 1 - value : value) / x))}`),
  }));
  const unit = units.find((each) => isNear(inUnit(each, x), value));
  if (!unit) throw needsAddInFor(`the way that ${label} is given`);
  return unit;
}

/** The condition that a number is one that `isRead`, for any cell. */
function conditionOf(isRead: (x: number) => boolean): (cell: Expression) => string[] {
  const atBounds = BOUNDS.map((bound) => isRead(bound));
  const spans = BOUNDS.slice(1).map((high, i) => {
    const low = BOUNDS[i];
    const margin = JUST_INSIDE * Math.min(high - low, 1e9);
    return isRead(low + margin) && isRead(high - margin);
  });
  const stretches: { from: number; to: number }[] = [];
  BOUNDS.forEach((_, i) => {
    if (spans[i - 1]) stretches[stretches.length - 1].to = i;
    const goesOn = spans[i - 1] && atBounds[i];
    if (!goesOn && (atBounds[i] || spans[i])) stretches.push({ from: i, to: i });
  });
  return (cell) =>
    stretches.map(({ from, to }) => {
      if (from === to) return `${cell}=${BOUNDS[from]}`;
      const limits = [
        ...(from > 0 ? [`${cell}${atBounds[from] ? '>=' : '>'}${BOUNDS[from]}`] : []),
        ...(to < BOUNDS.length - 1 ? [`${cell}${atBounds[to] ? '<=' : '<'}${BOUNDS[to]}`] : []),
      ];
      return limits.length === 2 ? `AND(${limits.join(',')})` : (limits[0] ?? 'TRUE');
    });
}

const anyOf = (conditions: readonly string[]): string =>
  conditions.length > 1 ? `OR(${conditions.join(',')})` : (conditions[0] ?? 'FALSE');

/** Text such as 61bp or 0.61% as a decimal. It is #N/A for anything else. */
function decimalOfText(cell: Expression): string {
  const read = (unit: string, divisor: number, otherwise: string): string => {
    const figure = `VALUE(LEFT(${cell},LEN(${cell})-${unit.length}))`;
    return `IFERROR(IF(${cell}=${figure}&"${unit}",${figure}/${divisor},NA()),${otherwise})`;
  };
  return read('bp', UNIT_DIVISORS.bp, read('%', UNIT_DIVISORS.percent, 'NA()'));
}

/**
 * The number in a cell as a decimal, or #N/A where the add-in would refuse it. `kind` is the same for all cells that
 * `read` takes alike. `ifBlank` is what an empty cell stands for, if anything.
 */
export function liveNumber(
  workings: Workings,
  source: Source,
  read: ReadNumber,
  kind: string,
  ifBlank?: Expression,
): Expression {
  const { cell, held, context, list, label } = source;
  if (!cell) return isBlank(held) && ifBlank !== undefined ? ifBlank : constant(read(held, context));
  const { header, multiple } = context.range ?? {};
  const unit = unitOf(read, source);
  const { scale, isComplement } = unit;
  const isRead = (x: number, beside?: number[]): boolean =>
    isNear(tried(read, context, x, beside), inUnit(unit, x));
  // Under a unit, 0.5 is in doubt alone, but not beside a number that is too large for a decimal.
  const [alone, amongLarge, asText] = workings.once(
    [kind, header?.text, multiple, scale, isComplement],
    () => [
      conditionOf(isRead),
      conditionOf((x) => isRead(x, [1])),
      conditionOf((x) => isNear(tried(read, context, `${x * UNIT_DIVISORS.bp}bp`), x)),
    ],
  );
  const allowed = alone(cell);
  if (list && scale < 1 && anyOf(amongLarge(cell)) !== anyOf(allowed))
    allowed.push(`AND(MAX(${list})>=1,${anyOf(amongLarge(cell))})`);
  const scaled =
    scale === 1 ? `${cell}` : scale < 1 ? `${cell}/${Math.round(1 / scale)}` : `${cell}*${scale}`;
  const value = `IF(${anyOf(allowed)},${isComplement ? `1-${scaled}` : scaled},NA())`;
  // The add-in may take a bare 0 for a blank, so a true zero is written as text.
  const zero = workings.once([kind, header?.text, 'zero'], () => tried(read, context, '0%'));
  let other = Number.isNaN(zero) ? 'NA()' : `IF(${cell}="0%",${zero},NA())`;
  // Only where people write units, as each such cell costs another.
  if (scale === 1 / UNIT_DIVISORS.bp || (typeof held === 'string' && /(bp|%)$/.test(held))) {
    const text = workings.step(`${label}, if text`, `IFERROR(${decimalOfText(cell)},"")`);
    other = `IF(AND(ISNUMBER(${text}),${anyOf(asText(text))}),${text},NA())`;
  }
  if (ifBlank !== undefined) other = `IF(${cell}="",${ifBlank},${other})`;
  if (typeof held === 'string' && !isBlank(held))
    other = whileUnchanged(source, constant(read(held, context)), other);
  return workings.reading(cell, label, `IF(ISNUMBER(${cell}),${value},${other})`);
}
