import type { SheetPlan } from '../plan';
import { STYLES } from './style';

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
