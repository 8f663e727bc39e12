import type { ICellData, Injector, IRange, Nullable } from '@univerjs/core';
import {
  AstTreeBuilder,
  generateAstNode,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  Interpreter,
  Lexer,
  NumberValueObject,
  type ArrayValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
} from '@univerjs/engine-formula';
import { lookOfOperand } from '../looks/callLook';
import { errorCell } from '../errorMessages';
import { rangeOf } from '../geometry';
import { holds, keyOf, type Evaluation, type Formula, type Precedent, type Result } from './formula';
import type { Model } from './model';
import { readers, type CellReader } from './references';

type SyntaxNode = ReturnType<typeof generateAstNode>;

interface Runtime extends IFormulaRuntimeService {
  _getValueObjectOfRuntimeData(operand: Nullable<BaseValueObject>): ICellData;
}

/** Functions that look at more than the values of cells, besides those that Univer knows to be volatile. */
const VOLATILE = new Set(['RANDARRAY', 'CELL', 'ISFORMULA', 'FORMULATEXT', 'SUBTOTAL', 'AGGREGATE']);

const isVolatile = (node: SyntaxNode): boolean =>
  node.isForcedCalculateFunction() ||
  VOLATILE.has(node.getToken().toUpperCase()) ||
  node.getChildren().some(isVolatile);

/** Thrown through Univer's interpreter, to leave a formula until a range that it reads is ready. */
const NOT_READY = new Error('A precedent is yet to be calculated.');

/** So that a table which many formulas look things up in is turned into an array once. */
const MOST_ARRAYS_KEPT = 64;

/** Runs formulas in Univer's interpreter, for one calculation, and notes what each of them reads. */
export class Evaluator implements CellReader {
  private readonly runtime: Runtime;
  private readonly arrays = new Map<string, { array: ArrayValueObject; at: number }>();
  private precedents = new Map<string, Precedent>();
  private latest: Precedent | undefined;
  private needs: Precedent | undefined;
  private lastChangeIn: (precedent: Precedent) => number | undefined = () => undefined;

  constructor(
    private readonly injector: Injector,
    private readonly model: Model,
    private readonly unitId: string,
  ) {
    this.runtime = injector.get(IFormulaRuntimeService) as Runtime;
    readers.set(this.runtime.getUnitData(), this);
  }

  /** `lastChangeIn` gives undefined for a range that cannot be read yet. */
  async run(
    formula: Formula,
    lastChangeIn: (precedent: Precedent) => number | undefined,
  ): Promise<Evaluation | { needs: Precedent }> {
    Object.assign(this, { lastChangeIn, precedents: new Map(), latest: undefined, needs: undefined });
    const interpreter = this.injector.get(Interpreter);
    let node: SyntaxNode | undefined;
    let result: Result;
    try {
      node = this.parse(formula);
      const call = { node, refOffsetX: 0, refOffsetY: 0 };
      result = this.resultOf(
        interpreter.checkAsyncNode(node) ? await interpreter.executeAsync(call) : interpreter.execute(call),
      );
    } catch (error) {
      result = { values: [[errorCell(`The formula could not be calculated (${String(error)}).`)]] };
    }
    node?.resetCalculationState();
    if (this.needs) return { needs: this.needs };
    const precedents = [...this.precedents.values()];
    return { result, precedents, at: this.model.clock.now, isVolatile: !!node && isVolatile(node) };
  }

  cell(reference: BaseReferenceObject, row: number, column: number): ICellData | undefined {
    const { latest } = this;
    if (latest?.cells.sheetId !== reference.getSheetId() || !holds(latest.range, row, column)) {
      const whole = reference.getRangePosition();
      const range = holds(whole, row, column) ? whole : rangeOf({ row, column, rows: 1, columns: 1 });
      if (this.read(reference, range) === undefined) return undefined;
    }
    return this.latest?.cells.find(row, column)?.data;
  }

  array(reference: BaseReferenceObject, build: () => ArrayValueObject): ArrayValueObject {
    const changedAt = this.read(reference, reference.getRangePosition());
    if (changedAt === undefined || !this.latest || reference.isCell()) return build();
    const key = keyOf(this.latest);
    let kept = this.arrays.get(key);
    if (!kept || kept.at < changedAt) kept = { array: build(), at: this.model.clock.now };
    // The first key is then the one least recently used.
    this.arrays.delete(key);
    this.arrays.set(key, kept);
    if (this.arrays.size > MOST_ARRAYS_KEPT) this.arrays.delete(this.arrays.keys().next().value as string);
    return kept.array;
  }

  spillFrom(anchor: BaseReferenceObject): IRange | undefined {
    const range = anchor.getRangePosition();
    if (this.read(anchor, range) === undefined) return undefined;
    const slot = this.latest?.cells.find(range.startRow, range.startColumn);
    return slot?.isEntered ? slot.filledBy?.spill : undefined;
  }

  /** Notes a precedent. Gives when it last changed, or undefined if there is no such sheet. */
  private read(reference: BaseReferenceObject, range: IRange): number | undefined {
    const cells = this.model.sheets.get(reference.getSheetId());
    if (!cells) return undefined;
    const precedent = { cells, range };
    const changedAt = this.lastChangeIn(precedent);
    if (changedAt === undefined) {
      this.needs ??= precedent;
      throw NOT_READY;
    }
    this.precedents.set(keyOf(precedent), precedent);
    this.latest = precedent;
    return changedAt;
  }

  private parse({ cells: { sheetId }, row, column, text }: Formula): SyntaxNode {
    const { injector, unitId } = this;
    const config = injector.get(IFormulaCurrentConfigService);
    const { rowCount, columnCount } = config.getSheetRowColumnCount(unitId, sheetId);
    this.runtime.setCurrent(row, column, rowCount, columnCount, sheetId, unitId);
    const [lexer, builder] = [injector.get(Lexer), injector.get(AstTreeBuilder)];
    return generateAstNode(unitId, text, lexer, builder, config, sheetId, column, row);
  }

  private resultOf(operand: FunctionVariantType): Result {
    const cellOf = (value: Nullable<BaseValueObject>): ICellData =>
      this.runtime._getValueObjectOfRuntimeData(value);
    const look = lookOfOperand(operand);
    if (!operand.isReferenceObject() && !operand.isArray()) {
      return { values: [[cellOf(operand as BaseValueObject)]], look };
    }
    const array = operand as ArrayValueObject | BaseReferenceObject;
    const { startRow, startColumn, endRow, endColumn } = array.getRangePosition();
    const values: ICellData[][] = [];
    if (endRow > startRow || endColumn > startColumn) {
      array.iterator((value, row, column) => {
        (values[row - startRow] ??= [])[column - startColumn] = cellOf(value);
      });
    }
    if (values.length > 0) return { values, look };
    const only = array.getFirstCell();
    return { values: [[cellOf(only.isNull() ? NumberValueObject.create(0) : only)]] };
  }
}
