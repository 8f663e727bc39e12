// One case of a call, whose arguments a live form takes as formulas.
import type { Curve } from '../../engine/curves/curve';
import type { DiscountCurve } from '../../engine/curves/swapCurve';
import type { ValuesOf } from '../../functions/runner/call';
import type { CaseSource } from '../../functions/runner/cases';
import type { Declaration, OptionsOf } from '../../functions/runner/declaration';
import type { ValueType } from '../../read/context';
import { isBlank } from '../../read/grid';
import { findHazardTable } from '../../read/schemas/hazardTables';
import type { CellList } from '../../read/table/list';
import { anyRecovery } from '../../read/values/recovery';
import { flatCurve, withParallelShift, type LiveCurve, type LiveDiscount } from './blocks/curve';
import { yearsOfTerm } from './blocks/dates';
import type { Expression } from './formulas';
import { livePoints, type LiveArgument, type LivePoint, type PlacedList } from './inputs/argument';
import { discountOfTable, hazardOfTable, type CallSetting } from './inputs/curves';
import { liveNumber, type ReadNumber } from './inputs/numbers';
import { constant, type Source } from './inputs/source';
import { liveDate, liveTerm } from './inputs/terms';
import { needsAddInFor, type Workings } from './workings';

type NameOf<F extends Declaration> = keyof ValuesOf<F> & string;

/** An argument with its parameter, and where this case's value lies in it. */
export interface CaseArgument extends CaseSource {
  readonly parameter: Declaration['parameters'][number];
  readonly argument: LiveArgument;
}

/**
 * Each method gives a cell or a constant that follows an argument, and is #N/A where the add-in would refuse it. Cells
 * that no method is asked for are fixed: once they change, so that the formulas may not suit, the result is #N/A.
 */
export class LiveCase<F extends Declaration = Declaration> implements CallSetting {
  /** Undefined in a call without one. */
  readonly tradeDate: Expression | undefined;

  constructor(
    readonly workings: Workings,
    readonly kind: string,
    private readonly args: readonly CaseArgument[],
    /** What the add-in reads now, to size the blocks by. */
    readonly now: ValuesOf<F>,
    readonly options: OptionsOf<NonNullable<F['declared']>['options']>,
  ) {
    const isDated = (now as { tradeDate?: number }).tradeDate !== undefined;
    this.tradeDate = isDated ? liveDate(workings, this.sourceOf('tradeDate')) : undefined;
  }

  /** A rate, spread or amount. `ifBlank` replaces the parameter's own default. */
  number(name: NameOf<F>, ifBlank?: Expression): Expression {
    const { single, omitted, standIn } = this.named(name).parameter;
    const source = this.sourceOf(name);
    if (standIn && isBlank(source.held))
      return this.follow(source, single?.read as ReadNumber, this.curveRecovery());
    const fallback = typeof omitted?.value === 'number' ? constant(omitted.value) : undefined;
    return this.follow(source, single?.read as ReadNumber, ifBlank ?? fallback);
  }

  /** A number that the function reads as more than that, such as a quote of a kind. */
  numberAs(name: NameOf<F>, { read }: ValueType<number>): Expression {
    return this.follow(this.sourceOf(name), read);
  }

  date(name: NameOf<F>): Expression {
    return liveDate(this.workings, this.sourceOf(name));
  }

  /** Years, or above the limit of years a date. */
  term(name: NameOf<F>, ifBlank?: Expression): Expression {
    return liveTerm(this.workings, this.sourceOf(name), ifBlank);
  }

  /** A term on the curves' axis, from 0 up. */
  time(name: NameOf<F>, ifBlank?: Expression): Expression {
    const years = yearsOfTerm(this.term(name, ifBlank), this.tradeDate);
    const time = this.workings.step(`${name} in years`, years, 'number');
    if (this.tradeDate === undefined) return time;
    return this.workings.step(`${name}, if not past`, `IF(${time}<0,NA(),${time})`, 'number');
  }

  list(name: NameOf<F>, list = this.now[name] as CellList): PlacedList {
    return this.named(name).argument.asList(list);
  }

  /** Two paired lists, in the order of time that they have now. */
  points(terms: NameOf<F>, values: NameOf<F>, type: ValueType<number>): LivePoint[] {
    return livePoints(this.workings, this.list(terms), this.list(values), type, `${this.kind} ${values}`);
  }

  discount(): LiveDiscount {
    const { argument, place, context } = this.named('discount');
    if (place) return withParallelShift(this.flatCurve('discount'));
    return discountOfTable(
      this,
      argument,
      context,
      (this.now as unknown as { discount: DiscountCurve }).discount,
    );
  }

  hazard(): LiveCurve {
    const { argument, place, context } = this.named('hazard');
    return place ? this.flatCurve('hazard') : hazardOfTable(this, argument, context);
  }

  private flatCurve(name: string): LiveCurve {
    const type = this.named(name).parameter.single as ValueType<Curve>;
    return flatCurve(this.follow(this.sourceOf(name), (cell, context) => type.read(cell, context).rates[0]));
  }

  /** The Recovery column of the hazard table, which holds one rate on all its rows. */
  private curveRecovery(): Expression {
    const { argument, context } = this.named('hazard');
    const { recoveries } = findHazardTable(argument.grid, context).columns;
    const first = recoveries && argument.columnOf(recoveries).sourceAt(0);
    if (typeof first?.held !== 'number') throw needsAddInFor('this Recovery column');
    const rate = this.follow(first, anyRecovery.read);
    return this.workings.step(
      "The curve's recovery",
      `IF(MAX(${first.list})=MIN(${first.list}),${rate},NA())`,
    );
  }

  private follow(source: Source, read: ReadNumber, ifBlank?: Expression): Expression {
    return liveNumber(this.workings, source, read, `${this.kind} ${source.label}`, ifBlank);
  }

  private named(name: string): CaseArgument {
    const found = this.args.find(({ parameter }) => parameter.name === name);
    if (!found) throw new Error(`There is no argument ${name}.`);
    return found;
  }

  private sourceOf(name: string): Source {
    const { argument, place, context } = this.named(name);
    if (!place) throw needsAddInFor(`a table as ${name}`);
    return argument.sourceAt(place, context, context.range && argument.cells);
  }
}
