import { areaAddress, cellAddress, contains, SHEET_COLUMNS, SHEET_ROWS } from '../../../src/sheets/address';
import { demand, HostObject, Settable } from './hostObject';

export const LAST = { rows: SHEET_ROWS, columns: SHEET_COLUMNS };

/** What Excel makes of an entry: it reads text as if it were typed. Formulas are kept, not calculated. */
function entered(entry, format) {
  if (typeof entry !== 'string') return { value: entry };
  if (entry === '') return {};
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (format === '@') return { value: entry };
  if (/^#(N\/A|VALUE!|NUM!|REF!|NAME\?|DIV\/0!|NULL!)$/.test(entry)) return { value: entry, isError: true };
  if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
  if (/^[+-]?[\d.]+%?$/.test(entry)) return { value: parseFloat(entry) / (entry.endsWith('%') ? 100 : 1) };
  if (!/^[=+\-@]/.test(entry)) return { value: entry };
  demand(entry.length <= 8192, 'FormulaLengthExceedsLimit');
  const texts = entry.match(/"(?:[^"]|"")*"/g) ?? [];
  demand(
    texts.every((text) => text.length - 2 <= 255),
    'InvalidArgument',
    'Text in a formula is too long.',
  );
  const bare = entry.replace(/"[^"]*"|'[^']*'/g, '');
  demand(bare.split('(').length === bare.split(')').length && !/["']/.test(bare), 'InvalidArgument');
  return { formula: entry.replace(/^=/, ''), value: 0 };
}

const TYPES = { number: 'Double', string: 'String', boolean: 'Boolean', undefined: 'Empty' };

/** Null where some are hidden and some not. */
function allOrNone(indexes, hidden) {
  const { length } = indexes.filter((index) => hidden.has(index));
  return length === 0 || length === indexes.length ? length > 0 : null;
}

class RangeFormat extends HostObject {
  constructor(range) {
    super();
    this.range = range;
  }

  set rowHeight(points) {
    this.range.worksheet.heights[this.range.rowIndex] = points;
  }

  set columnWidth(points) {
    const { worksheet, columnIndex, columnCount } = this.range;
    for (let j = 0; j < columnCount; j++) worksheet.widths[columnIndex + j] = points;
  }
}

export class Range extends HostObject {
  constructor(worksheet, rowIndex, columnIndex, rowCount = 1, columnCount = 1) {
    super();
    const fits = (first, count, last) =>
      Number.isInteger(first + count) && first >= 0 && count > 0 && first + count <= last;
    demand(
      fits(rowIndex, rowCount, LAST.rows) && fits(columnIndex, columnCount, LAST.columns),
      'InvalidArgument',
    );
    Object.assign(this, {
      worksheet,
      rowIndex,
      columnIndex,
      rowCount,
      columnCount,
      format: new RangeFormat(this),
    });
  }

  get address() {
    const { worksheet, rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = this;
    return `${worksheet.name}!${areaAddress({ row, column, rows, columns })}`;
  }

  get isEntireColumn() {
    return this.rowCount === LAST.rows;
  }

  get rowHidden() {
    return allOrNone(this.#rows, this.worksheet.hiddenRows);
  }

  get columnHidden() {
    return allOrNone(this.#columns, this.worksheet.hiddenColumns);
  }

  get #rows() {
    return Array.from({ length: this.rowCount }, (_, i) => this.rowIndex + i);
  }

  get #columns() {
    return Array.from({ length: this.columnCount }, (_, j) => this.columnIndex + j);
  }

  /** All else that a range gives includes its hidden cells. */
  getVisibleView() {
    const rows = this.#rows.filter((row) => !this.worksheet.hiddenRows.has(row));
    const columns = this.#columns.filter((column) => !this.worksheet.hiddenColumns.has(column));
    demand(rows.length * columns.length > 0, 'ItemNotFound');
    const cellAddresses = rows.map((row) => columns.map((column) => cellAddress({ row, column })));
    return Object.assign(new Settable('RangeView'), { cellAddresses });
  }

  #read(pick) {
    demand(this.rowCount * this.columnCount <= 5_000_000, 'RangeExceedsLimit');
    return Array.from({ length: this.rowCount }, (_, i) =>
      Array.from({ length: this.columnCount }, (_, j) =>
        pick(this.worksheet.cellAt(this.rowIndex + i, this.columnIndex + j)),
      ),
    );
  }

  // office.js sets an array of over 1,500 cells in parts, with these three.
  _ValidateArraySize(rows, columns) {
    demand(rows === this.rowCount && columns === this.columnCount, 'InvalidArgument');
  }

  getRow(row) {
    return new Range(this.worksheet, this.rowIndex + row, this.columnIndex, 1, this.columnCount);
  }

  getBoundingRect({ rowIndex: last }) {
    return new Range(
      this.worksheet,
      this.rowIndex,
      this.columnIndex,
      last - this.rowIndex + 1,
      this.columnCount,
    );
  }

  /** Null leaves a cell as it is. */
  #write(grid, changed) {
    const isShaped = grid.length === this.rowCount && grid.every((row) => row.length === this.columnCount);
    demand(isShaped, 'InvalidArgument', 'The array does not match the dimensions of the range.');
    grid.forEach((row, i) =>
      row.forEach((item, j) => {
        if (item !== null)
          this.worksheet.put(changed(this.worksheet.cellAt(this.rowIndex + i, this.columnIndex + j), item));
      }),
    );
  }

  get values() {
    return this.#read(({ value }) => value ?? '');
  }

  asArgument(blank) {
    return this.#read(({ value }) => value ?? blank);
  }

  get valueTypes() {
    this.worksheet.typesRead += this.rowCount * this.columnCount;
    return this.#read(({ value, isError }) => (isError ? 'Error' : TYPES[typeof value]));
  }

  get formulas() {
    return this.#read(({ formula, value, isSpilled }) =>
      formula ? `=${formula}` : isSpilled ? '' : (value ?? ''),
    );
  }

  set formulas(grid) {
    this.#write(grid, ({ row, column, format, looks }, entry) => ({
      row,
      column,
      format,
      looks,
      ...entered(entry, format),
    }));
  }

  get numberFormat() {
    return this.#read(({ format }) => format ?? 'General');
  }

  set numberFormat(grid) {
    demand(!this.worksheet.isProtected, 'AccessDenied');
    this.#write(grid, (cell, format) => ({ ...cell, format }));
  }

  setCellProperties(grid) {
    demand(
      !/"color":"(?!#[\dA-F]{6}")/i.test(JSON.stringify(grid)),
      'InvalidArgument',
      'A colour is not #RRGGBB.',
    );
    // Excel on the web is reported to fail somewhere above this, well within its limit on a request's size.
    demand(this.rowCount * this.columnCount <= 80_000, 'GeneralException');
    const given = grid.map((row) => row.map(({ format }) => format ?? null));
    this.#write(given, (cell, looks) => ({ ...cell, looks: { ...cell.looks, ...looks } }));
  }

  getColumnProperties() {
    const { worksheet, columnIndex, columnCount } = this;
    return Array.from({ length: columnCount }, (_, j) => ({
      format: { columnWidth: worksheet.widths[columnIndex + j] ?? 48 },
    }));
  }

  getUsedRangeOrNullObject(valuesOnly) {
    const isWithin = (index, first, count) => index >= first && index < first + count;
    const used = [...this.worksheet.cells.values()].filter(
      ({ row, column, value }) =>
        (value !== undefined || !valuesOnly) &&
        isWithin(row, this.rowIndex, this.rowCount) &&
        isWithin(column, this.columnIndex, this.columnCount),
    );
    if (used.length === 0) return null;
    const [top, bottom, left, right] = ['row', 'column'].flatMap((axis) =>
      [Math.min, Math.max].map((extreme) =>
        used.reduce((so, cell) => extreme(so, cell[axis]), used[0][axis]),
      ),
    );
    return new Range(this.worksheet, top, left, bottom - top + 1, right - left + 1);
  }

  getSpillParentOrNullObject() {
    demand(this.rowCount * this.columnCount === 1, 'InvalidArgument');
    const place = { row: this.rowIndex, column: this.columnIndex };
    const parent =
      this.worksheet.cellAt(place.row, place.column).isSpilled &&
      [...this.worksheet.cells.values()].find(
        (cell) => cell.spill && contains({ ...cell, ...cell.spill }, place),
      );
    return parent ? new Range(this.worksheet, parent.row, parent.column) : null;
  }

  getSpillingToRangeOrNullObject() {
    const { row, column, spill } = this.worksheet.cellAt(this.rowIndex, this.columnIndex);
    return spill ? new Range(this.worksheet, row, column, spill.rows, spill.columns) : null;
  }
}
