// Dates and terms in cells. A live term is one number: years, or above the limit of years a date.
import { LIMITS } from '../../../engine/limits';
import { isBlank } from '../../../read/grid';
import { date, EARLIEST_SERIAL, LATEST_SERIAL } from '../../../read/values/dates';
import { term } from '../../../read/values/terms';
import type { Expression } from '../formulas';
import type { Workings } from '../workings';
import { constant, whileUnchanged, type Source } from './source';
import { numberOfTerm } from '../../../engine/dates/term';

const dayIn = (cell: Expression): string =>
  `IF(AND(${cell}>${EARLIEST_SERIAL},${cell}<=${LATEST_SERIAL}),INT(${cell}),NA())`;

const isSerial = ({ held }: Source): boolean => typeof held === 'number' && held <= LATEST_SERIAL;

export function liveDate(workings: Workings, source: Source): Expression {
  const { cell, held, context, label } = source;
  const day = date.read(held, context);
  if (!cell) return day;
  const typed = `IF(ISNUMBER(${cell}),${dayIn(cell)},NA())`;
  return workings.reading(cell, label, isSerial(source) ? typed : whileUnchanged(source, day, typed), 'date');
}

const yearsIn = (years: string): string => `IF(AND(${years}>=0,${years}<=${LIMITS.years}),${years},NA())`;

/** Years, a date, or text such as 5Y or 6M. `ifBlank` is what an empty cell stands for, if anything. */
export function liveTerm(workings: Workings, source: Source, ifBlank?: Expression): Expression {
  const { cell, held, context, label } = source;
  const now = (): Expression => {
    const given = term.read(held, context);
    return constant(numberOfTerm(given));
  };
  if (!cell) return isBlank(held) && ifBlank !== undefined ? ifBlank : now();
  const perYear = context.range?.periodsPerYear ?? context.range?.header?.periodsPerYear ?? 1;
  const bare = `IF(${cell}>${EARLIEST_SERIAL},${dayIn(cell)},${yearsIn(perYear === 1 ? `${cell}` : `${cell}/${perYear}`)})`;
  const count = `VALUE(LEFT(${cell},LEN(${cell})-1))`;
  const tenor = `IF(${cell}=${count}&"Y",${yearsIn(count)},IF(${cell}=${count}&"M",${yearsIn(`${count}/12`)},NA()))`;
  let formula = `IF(ISNUMBER(${cell}),${bare},IFERROR(${tenor},NA()))`;
  if (ifBlank !== undefined) formula = `IF(${cell}="",${ifBlank},${formula})`;
  const isPlain = isSerial(source) || isBlank(held) || /^[1-9]\d*[YM]$/i.test(String(held));
  return workings.reading(cell, label, isPlain ? formula : whileUnchanged(source, now(), formula));
}
