// Excel refuses a whole file for one formula that it cannot parse, so none such is written.
import type { Cell } from 'hucre/xlsx';
import { areaAddress } from '../../sheets/address';
import type { PlanCell, SheetPlan } from '../../sheets/plan';
import { cellName, namesOfPlan, someOf, type DefinedName } from '../contents';
import { BUILT_INS, NOT_IN_EXCEL } from './formula/builtIns';
import { fixedFormulaIn } from './formula/fixedArrays';
import { withoutIntersections } from './formula/intersection';
import { Scope } from './formula/scope';
import { calledBy, parseFormula, partsOf, type Expression } from './formula/syntax';
import { storedFormula } from './storedFormula';

export type FileFormula = Pick<Cell, 'formula' | 'formulaType' | 'formulaRef' | 'formulaDynamic'>;

// Excel's limits.
export const LONGEST_FORMULA = 8_192;
const LONGEST_TEXT_IN_FORMULA = 255;
const DEEPEST_CALL = 65;

const depthOf = ({ kind, operands }: Expression): number =>
  operands.reduce((deepest, operand) => Math.max(deepest, depthOf(operand)), 0) + (kind === 'call' ? 1 : 0);

/** Spells a workbook's formulas for its file, and remembers those that cannot be. */
export class FormulaWriter {
  private readonly scope: Scope;
  private readonly sheetNames: Set<string>;
  private readonly cellsAsText: string[] = [];
  private readonly namesLeftOut: string[] = [];
  private readonly foreignCalls = new Set<string>();

  constructor(plans: readonly SheetPlan[], names: readonly DefinedName[]) {
    this.scope = Scope.of([...plans.flatMap(namesOfPlan), ...names]);
    this.sheetNames = new Set(plans.map(({ name }) => name.toUpperCase()));
  }

  /** Sentences on what was written so far. */
  get notes(): string[] {
    const note = (opening: string, items: string[]): string[] =>
      items.length > 0 ? [`${opening}: ${someOf(items)}.`] : [];
    return [
      ...note('Formulas that Excel could not read are written as text', this.cellsAsText),
      ...note('Names that Excel could not read are left out', this.namesLeftOut),
      ...note('Excel lacks some functions, and will show #NAME? for them', [...this.foreignCalls]),
    ];
  }

  /** Undefined if the formula must be written as text. */
  ofCell(cell: PlanCell, formula: string, sheet: string): FileFormula | undefined {
    const root = parseFormula(formula);
    if (!root || !this.isStorable(formula, root)) {
      this.cellsAsText.push(cellName(sheet, cell));
      return undefined;
    }
    const fixed = fixedFormulaIn(formula, root);
    this.noteForeignCalls(fixed ? root.operands[0] : root, () => cellName(sheet, cell));
    const plain = cell.spill || fixed ? undefined : withoutIntersections(formula, root, this.scope.on(sheet));
    const typed = fixed ?? plain ?? formula;
    const stored = storedFormula(typed, typed === formula ? root : undefined);
    if (plain !== undefined) return { formula: stored };
    const formulaRef = areaAddress({ ...cell, rows: 1, columns: 1, ...cell.spill });
    return { formula: stored, formulaType: 'array', formulaDynamic: !fixed, formulaRef };
  }

  /** Undefined if the name must be left out. */
  ofName({ name, formula }: DefinedName): string | undefined {
    const root = parseFormula(formula, { isName: true });
    if (!root || !this.isStorable(formula, root)) {
      this.namesLeftOut.push(name);
      return undefined;
    }
    this.noteForeignCalls(root, () => name);
    return storedFormula(formula, root);
  }

  private noteForeignCalls(root: Expression, place: () => string): void {
    for (const name of partsOf(root).map(calledBy))
      if (NOT_IN_EXCEL.has(name)) this.foreignCalls.add(`${name} in ${place()}`);
  }

  private isStorable(formula: string, root: Expression): boolean {
    const isSound = (node: Expression): boolean => {
      const { token, operands } = node;
      const { fewest = 0, most = Infinity } = BUILT_INS.get(calledBy(node)) ?? {};
      const sheets = token.sheet?.toUpperCase().split(':') ?? [];
      const values = calledBy(node) === 'LAMBDA' ? operands.slice(-1) : operands;
      return (
        operands.length >= fewest &&
        operands.length <= most &&
        values.every(({ kind }) => kind !== 'bracket') &&
        sheets.every((sheet) => this.sheetNames.has(sheet)) &&
        (token.kind !== 'text' || token.text.length <= LONGEST_TEXT_IN_FORMULA)
      );
    };
    const isWithinLimits = formula.length <= LONGEST_FORMULA && depthOf(root) <= DEEPEST_CALL;
    return isWithinLimits && root.kind !== 'bracket' && partsOf(root).every(isSound);
  }
}
