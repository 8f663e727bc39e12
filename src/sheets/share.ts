// "Prepare to share": which cells stop working without the add-in, and copies of their sheets that do not.
import { areaAddress, cellAddress, joinedAreas } from './address';
import { STYLES } from './builder/style';
import { traceAddIn } from './formula/dependencies';
import { freeSheetName, takenAfter, type Taken } from './names';
import type { Area, SheetPlan } from './plan';

/** One sheet's need of the add-in, as A1 addresses in reading order. */
export interface SheetUse {
  readonly sheet: string;
  /** The add-in's own formulas, each with all that it spills. */
  readonly calls: readonly string[];
  /** Other formulas that depend on those, on any sheet and at any remove, in blocks. */
  readonly dependents: readonly string[];
  /** Those of both kinds that show an error now, and would in a copy. */
  readonly errors: readonly string[];
}

/** The sheets that need the add-in. Give every sheet of the workbook, as references cross them. */
export const addInUse = (plans: readonly SheetPlan[]): SheetUse[] =>
  traceAddIn(plans).flatMap((sheet) => {
    const needing = sheet.all.filter(({ needsAddIn }) => needsAddIn);
    if (needing.length === 0) return [];
    const areas = (areCalls: boolean): Area[] =>
      needing.filter(({ callsAddIn }) => callsAddIn === areCalls).map(({ area }) => area);
    const errors = sheet.plan.cells.filter((cell) => cell.isError && sheet.at(cell)?.needsAddIn);
    return {
      sheet: sheet.plan.name,
      calls: areas(true).map((area) => areaAddress(area)),
      dependents: joinedAreas(areas(false)).map((area) => areaAddress(area)),
      errors: errors.map((cell) => cellAddress(cell)),
    };
  });

const INPUT_FILLS: readonly unknown[] = [STYLES.input.fill, STYLES.linked.fill];

/** The plan with each formula replaced by its value. Its inputs drive nothing now, so they lose their colour. */
export const withoutFormulas = (plan: SheetPlan): SheetPlan => ({
  ...plan,
  cells: plan.cells.map(({ row, column, value, isError, format, style }) => ({
    row,
    column,
    value: value === '' ? undefined : value,
    isError,
    format,
    style: INPUT_FILLS.includes(style?.fill?.toUpperCase()) ? STYLES.value : style,
  })),
});

/** A copy in values of each sheet that needs the add-in. The defined names stay with the originals. */
export function valuesCopies(plans: readonly SheetPlan[], taken: Taken): SheetPlan[] {
  const needing = new Set(addInUse(plans).map(({ sheet }) => sheet));
  const copies: SheetPlan[] = [];
  for (const plan of plans.filter(({ name }) => needing.has(name))) {
    const name = freeSheetName(plan.name, takenAfter(taken, ...plans, ...copies), ' values');
    copies.push({ ...withoutFormulas(plan), name, names: [] });
  }
  return copies;
}
