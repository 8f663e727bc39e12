import { contains, parseArea } from '../../src/sheets/address';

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

/** The plan with other values typed into named inputs: { Recovery: 0.3, Quotes: { 2: 'n/a' } }. Null clears. */
export function retyped(plan, changes) {
  const typed = Object.entries(changes).flatMap(([name, values]) => {
    const { row, column } = areaNamed(plan, name);
    const byRow = values !== null && typeof values === 'object' ? values : [values];
    return Object.entries(byRow).map(([i, value]) => [`${row + Number(i)},${column}`, value ?? undefined]);
  });
  const byPlace = new Map(typed);
  const cells = plan.cells.map((cell) => {
    const place = `${cell.row},${cell.column}`;
    return byPlace.has(place) ? { ...cell, value: byPlace.get(place) } : cell;
  });
  return { ...plan, cells };
}
