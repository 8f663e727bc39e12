import { areaAddress, cellAddress, cellKey, keysIn, type Position } from '../address';
import { compile, type Compiled } from '../formula/compile';
import { SheetError, type Operand, type Scalar } from '../formula/operations';
import type { Area, PlanCell } from '../plan';

const awaitsValue = (cell: PlanCell | undefined): cell is PlanCell & { formula: string } =>
  cell?.formula !== undefined && cell.value === undefined;

export type Look = Pick<PlanCell, 'format' | 'style'>;

/** The cells of a sheet being built. A formula put without its value is calculated when first needed. */
export class CellStore {
  readonly names = new Map<string, Area>();
  private readonly cells = new Map<number, PlanCell>();
  /** Those given to cells that were empty at the time. */
  private readonly looks = new Map<number, Position & Look>();

  get size(): number {
    return this.cells.size;
  }

  put(cell: PlanCell): void {
    const key = cellKey(cell.row, cell.column);
    if (this.cells.has(key)) throw new Error(`${cellAddress(cell)} is written twice.`);
    this.cells.set(key, cell);
  }

  /** Overrides the look of whatever is put there, before or after. */
  restyle(at: Position, look: Look): void {
    const key = cellKey(at.row, at.column);
    const cell = this.looks.has(key) ? undefined : this.cells.get(key);
    if (cell) Object.assign(cell, look);
    else this.looks.set(key, { ...this.looks.get(key), ...at, ...look });
  }

  formatAt({ row, column }: Position): string | undefined {
    return this.cells.get(cellKey(row, column))?.format;
  }

  valuesOf(area: Area): Scalar[][] {
    this.calculate(this.awaitingIn(area));
    return this.read(area);
  }

  /** Every cell with its value, row by row. */
  all(): PlanCell[] {
    this.calculate([...this.cells.values()].filter(awaitsValue));
    const cells = this.looks.size > 0 ? new Map(this.cells) : this.cells;
    for (const [key, look] of this.looks) cells.set(key, { ...cells.get(key), ...look });
    return [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column);
  }

  private read({ row, column, rows, columns }: Area): Scalar[][] {
    const grid: Scalar[][] = [];
    for (let i = 0; i < rows; i++) {
      grid.push([]);
      for (let j = 0; j < columns; j++) {
        const cell = this.cells.get(cellKey(row + i, column + j));
        grid[i].push(cell?.isError ? new SheetError(String(cell.value)) : (cell?.value ?? null));
      }
    }
    return grid;
  }

  private awaitingIn(area: Area): PlanCell[] {
    return keysIn(area)
      .map((key) => this.cells.get(key))
      .filter(awaitsValue);
  }

  /** Precedents first, on a stack of its own, as a solver's chain is too long for recursion. */
  private calculate(stack: PlanCell[]): void {
    const begun = new Map<PlanCell, Compiled>();
    // Every step of a solver reads the same few ranges.
    const ranges = new Map<string, Operand>();
    const isCell = ({ rows, columns }: Area): boolean => rows * columns === 1;
    const operandOf = (area: Area): Operand => {
      if (isCell(area)) return this.read(area)[0][0];
      const grid = ranges.get(areaAddress(area)) ?? this.read(area);
      ranges.set(areaAddress(area), grid);
      return grid;
    };
    while (stack.length > 0) {
      const cell = stack[stack.length - 1];
      const key = cellKey(cell.row, cell.column);
      const compiled = begun.get(cell);
      if (!awaitsValue(this.cells.get(key))) {
        stack.pop();
        begun.delete(cell);
      } else if (compiled) {
        const result = compiled.evaluate(operandOf);
        if (Array.isArray(result)) throw new Error(`=${cell.formula} gives more than one value.`);
        const isError = result instanceof SheetError;
        this.cells.set(
          key,
          isError ? { ...cell, value: result.code, isError } : { ...cell, value: result ?? 0 },
        );
      } else {
        const formula = compile(cell.formula ?? '', this.names);
        begun.set(cell, formula);
        const unread = formula.precedents.filter((area) => isCell(area) || !ranges.has(areaAddress(area)));
        for (const precedent of unread.flatMap((area) => this.awaitingIn(area))) {
          if (begun.has(precedent)) throw new Error(`${cellAddress(cell)} is in a circular reference.`);
          stack.push(precedent);
        }
      }
    }
  }
}
