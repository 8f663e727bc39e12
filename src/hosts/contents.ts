import { parseArea } from '../sheets/address';
import { tokenize } from '../sheets/formula/tokens';
import type { PlanName, SheetPlan } from '../sheets/plan';

export interface DefinedName {
  readonly name: string;
  /** Without the leading "=". */
  readonly formula: string;
  /** The sheet that it belongs to, if not the workbook. */
  readonly sheet?: string;
}

/** A whole workbook as a plain value, on its way between the playground and a file. */
export interface WorkbookContents {
  readonly plans: readonly SheetPlan[];
  /** Those that no plan can hold: constants, formulas, and names of one sheet only. */
  readonly names?: readonly DefinedName[];
  /** The pane's preferences. */
  readonly settings?: string;
}

const FIXED_AREA = /^\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?$/i;

/** The plans, each with the names of its own areas, and the other names beside them. */
export function withNames(plans: readonly SheetPlan[], all: readonly DefinedName[]): WorkbookContents {
  const ofSheet = new Map(plans.map(({ name }) => [name, [] as PlanName[]]));
  const names: DefinedName[] = [];
  for (const defined of all) {
    const [first, ...rest] = tokenize(defined.formula);
    const isArea = !defined.sheet && rest.length === 0 && FIXED_AREA.test(first?.text) && !first.isSpill;
    const area = isArea && parseArea(first.text);
    const owner = area && ofSheet.get(first.sheet ?? '');
    if (owner) owner.push({ name: defined.name, area });
    else names.push(defined);
  }
  return { plans: plans.map((plan) => ({ ...plan, names: ofSheet.get(plan.name) ?? [] })), names };
}

/** The object without its undefined members, or undefined if it has no others. */
export function compacted<T extends object>(record: T): T | undefined {
  const members = Object.entries(record).filter(([, value]) => value !== undefined);
  return members.length > 0 ? (Object.fromEntries(members) as T) : undefined;
}
