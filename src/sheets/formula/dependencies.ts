import { areaAddress, cellKey, keysIn } from '../address';
import type { Area, PlanCell, SheetPlan } from '../plan';
import { addInFunction } from './addIn';
import { tokenize, type Token } from './tokens';

/** A formula and the cells that it fills. */
export interface Formula {
  readonly area: Area;
  readonly tokens: readonly Token[];
  readonly callsAddIn: boolean;
  /** Those that refer to it, grouped by the area that they name. */
  readonly readers: Readers[];
  needsAddIn: boolean;
}

/** The formulas that refer to one area. */
type Readers = Formula[];

const overlap = (a: Area, b: Area): boolean =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

/** A sheet's formulas, found by the cells that they fill. */
export class SheetFormulas {
  readonly all: Formula[] = [];
  private readonly byCell = new Map<number, Formula>();
  private readonly readersByArea = new Map<string, Readers>();

  constructor(readonly plan: SheetPlan) {
    for (const cell of [...plan.cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
      if (cell.formula === undefined) continue;
      const area = { row: cell.row, column: cell.column, rows: 1, columns: 1, ...cell.spill };
      const tokens = tokenize(cell.formula);
      const callsAddIn = tokens.some(({ kind, text }) => kind === 'call' && addInFunction(text));
      const formula = { area, tokens, callsAddIn, readers: [], needsAddIn: callsAddIn };
      this.all.push(formula);
      for (const key of keysIn(area)) this.byCell.set(key, formula);
    }
  }

  at({ row, column }: PlanCell): Formula | undefined {
    return this.byCell.get(cellKey(row, column));
  }

  /** An area is searched once, however many formulas refer to it. */
  readersOf(area: Area): Readers {
    const known = this.readersByArea.get(areaAddress(area));
    if (known) return known;
    const readers: Readers = [];
    this.readersByArea.set(areaAddress(area), readers);
    const inside =
      area.rows * area.columns < this.all.length
        ? keysIn(area).map((key) => this.byCell.get(key))
        : this.all.filter((formula) => overlap(formula.area, area));
    for (const formula of new Set(inside)) formula?.readers.push(readers);
    return readers;
  }
}

/** The sheets named by a reference such as Sheet!A1 or First:Last!A1. */
function sheetsNamed(qualifier: string, sheets: readonly SheetFormulas[]): SheetFormulas[] {
  const ends = qualifier
    .split(':')
    .map((name) => sheets.findIndex(({ plan }) => plan.name.toLowerCase() === name.toLowerCase()));
  return ends.includes(-1) ? [] : sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** INDIRECT, OFFSET and a table's [column] could reach any cell, so it is safer to assume the worst of them. */
const hidesItsCells = ({ kind, text }: Token): boolean =>
  kind === 'call' ? /^(INDIRECT|OFFSET)$/i.test(text) : kind === 'symbol' && /^\[.+\]$/.test(text);

/** The workbook's formulas, each marked with whether it needs the add-in, itself or through others. */
export function traceAddIn(plans: readonly SheetPlan[]): SheetFormulas[] {
  const sheets = plans.map((plan) => new SheetFormulas(plan));
  const names = new Map(
    sheets.flatMap((sheet) =>
      sheet.plan.names.map(({ name, area }) => [name.toLowerCase(), { sheet, area }]),
    ),
  );
  const readersOf = ({ kind, text, area, sheet: qualifier }: Token, home: SheetFormulas): Readers[] => {
    const named = kind === 'name' ? names.get(text.toLowerCase()) : undefined;
    if (named) return [named.sheet.readersOf(named.area)];

    if (!area) return [];
    return (qualifier ? sheetsNamed(qualifier, sheets) : [home]).map((sheet) => sheet.readersOf(area));
  };
  for (const sheet of sheets) {
    for (const formula of sheet.all)
      for (const readers of formula.tokens.flatMap((token) => readersOf(token, sheet))) readers.push(formula);
  }

  const pending = sheets.flatMap(({ all }) => all.filter(({ callsAddIn }) => callsAddIn));
  if (pending.length > 0) {
    for (const formula of sheets.flatMap(({ all }) =>
      all.filter(({ tokens }) => tokens.some(hidesItsCells)),
    )) {
      formula.needsAddIn = true;
      pending.push(formula);
    }
  }
  for (let formula; (formula = pending.pop());) {
    // Emptying each list visits it once, however many formulas it reads.
    for (const reader of formula.readers.flatMap((readers) => readers.splice(0))) {
      if (!reader.needsAddIn) pending.push(reader);
      reader.needsAddIn = true;
    }
  }
  return sheets;
}
