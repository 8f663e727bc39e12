import { cellKey, contains, parseArea } from '../../src/sheets/address';
import { CellStore } from '../../src/sheets/builder/cellStore';

/** A plan with nothing in it but `parts`. */
export const planOf = (name, parts) => ({
  name,
  cells: [],
  columnWidths: [],
  frozenRows: 0,
  names: [],
  charts: [],
  ...parts,
});

export const cellAt = (plan, address) => plan.cells.find((cell) => contains(parseArea(address), cell));

/** The area of a defined name, whatever number was added to make it free. */
export const areaNamed = (plan, name) =>
  plan.names.find((each) => each.name.replace(/_\d+$/, '') === name).area;

/** A table with a header row as { header: [values] }; an empty cell is ''. */
export function columnsIn(plan, area) {
  const grid = Array.from({ length: area.columns }, () => new Array(area.rows).fill(''));
  for (const cell of plan.cells)
    if (contains(area, cell)) grid[cell.column - area.column][cell.row - area.row] = cell.value ?? '';
  return Object.fromEntries(grid.map(([header, ...values]) => [header, values]));
}

/** A live sheet's quotes with their results and status. */
export function liveCurve(plan) {
  const area = areaNamed(plan, 'Hazard_curve');
  return columnsIn(plan, { ...area, columns: area.columns + 1 });
}

/**
 * The plan with other values typed into named cells, by row or by "row,column" within the name; null clears:
 * { Recovery: 0.3, Quotes: { 2: 'n/a' }, Discount_curve: { '1,1': null } }.
 */
export function retyped(plan, changes) {
  const typed = new Map();
  for (const [name, values] of Object.entries(changes)) {
    const { row, column } = areaNamed(plan, name);
    for (const [offset, value] of Object.entries(values instanceof Object ? values : [values])) {
      const [down, across = 0] = offset.split(',').map(Number);
      typed.set(cellKey(row + down, column + across), value ?? undefined);
    }
  }
  const cells = plan.cells.map((cell) => {
    const key = cellKey(cell.row, cell.column);
    return typed.has(key) ? { ...cell, value: typed.get(key), formula: undefined } : cell;
  });
  return { ...plan, cells };
}

/** The plan with the values that the builder's own calculation gives it afresh. */
export function calculated(plan) {
  const store = new CellStore();
  for (const { name, area } of plan.names) store.names.set(name, area);
  for (const cell of withoutCachedValues(plan).cells) store.put(cell);
  return { ...plan, cells: store.all() };
}

export const withoutCachedValues = (plan) => ({
  ...plan,
  cells: plan.cells.map((cell) => (cell.formula ? { ...cell, value: undefined, isError: undefined } : cell)),
});
