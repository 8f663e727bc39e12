/** As a host gives selected cells. */
export const selectionOf = (values, address = 'Sheet1!A1:B7', formatOf = () => 'General') => ({
  address,
  values,
  formats: values.map((cells, row) => cells.map((_, column) => formatOf(row, column))),
});

const cellAt = ({ cells }, row, column) => cells.find((cell) => cell.row === row && cell.column === column);

const leftmost = (cells) => cells.toSorted((a, b) => a.column - b.column)[0];

/** The cell to the right of the leftmost label of that name in a plan. */
export function cellBeside(plan, label) {
  const { row, column } = leftmost(plan.cells.filter(({ value }) => value === label));
  return cellAt(plan, row, column + 1);
}

/** The cells under the leftmost header of that name in a plan, as far as they hold numbers. */
export function cellsUnder(plan, header) {
  const { row, column } = leftmost(plan.cells.filter(({ value, style }) => value === header && style?.fill));
  const found = [];
  // A table by period opens with a row for time 0, which is mostly empty.
  const first = typeof cellAt(plan, row + 1, column)?.value === 'number' ? row + 1 : row + 2;
  for (let next = first; typeof cellAt(plan, next, column)?.value === 'number'; next++)
    found.push(cellAt(plan, next, column));
  return found;
}

export const valuesUnder = (plan, header) => cellsUnder(plan, header).map(({ value }) => value);

export const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

/** A plan's text in column A, as one paragraph. */
export const wordsOn = ({ cells }) =>
  cells.flatMap(({ column, value }) => (column === 0 && typeof value === 'string' ? value : [])).join(' ');
