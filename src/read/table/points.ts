import { yearsBetween } from '../../engine/dates/day';
import { yearsOfTerm, type Term } from '../../engine/dates/term';
import { LIMITS } from '../../engine/limits';
import type { ValueType } from '../context';
import { inTimeOrder, pairedRows, type CellList } from './list';
import { term as termKind, time as timeKind } from '../values/terms';

/** A term with the values beside it. */
export interface Point<Values extends readonly unknown[] = readonly [number]> {
  readonly term: Term;
  /** On the curves' axis. */
  readonly time: number;
  readonly values: Values;
}

type Columns<Values extends readonly unknown[]> = {
  readonly [I in keyof Values]: readonly [CellList, ValueType<Values[I]>];
};

export interface PointRules {
  readonly most?: number;
  /** Lets a given curve have dates before the trade date, at negative times. */
  readonly allowsPast?: boolean;
}

/** Reads lists that are paired with `terms`, in time order, skipping blank rows and refusing repeats. */
export function readPoints<const Values extends readonly unknown[]>(
  terms: CellList,
  columns: Columns<Values>,
  { most = LIMITS.quotes, allowsPast = false }: PointRules = {},
): Point<Values>[] {
  const { context } = terms;
  const { tradeDate } = context;
  const lists = columns.map(([list]) => list);
  const points = pairedRows(terms, lists, most).map((row) => {
    const term = termKind.read(row[0], context);
    let time: number;
    if (tradeDate === undefined) time = typeof term === 'number' ? term : timeKind.read(row[0], context);
    else if (allowsPast && typeof term !== 'number' && term.date < tradeDate)
      time = yearsBetween(tradeDate, term.date);
    else time = yearsOfTerm(term, tradeDate, context.argument);
    const values = columns.map(([list, kind], i) => kind.read(row[i + 1], list.context));
    return { term, time, values: values as unknown as Values };
  });
  return inTimeOrder(points, context);
}
