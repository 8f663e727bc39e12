import { randomUUID } from 'node:crypto';
import { Collection, demand, HostObject, Settable } from './hostObject';
import { NamedItemCollection } from './names';
import { LAST, Range } from './range';

class ChartSeriesCollection extends Collection {
  add(name) {
    const series = Object.assign(new Settable('ChartSeries'), {
      name,
      setXAxisValues: (range) => void (series.x = range.address),
      setValues: (range) => void (series.y = range.address),
      delete: () => this.remove(series),
    });
    series.reach('format');
    series.format.reach('fill');
    series.format.fill.setSolidColor = (color) => void (series.fillColor = color);
    return this.insert(series);
  }
}

class ChartCollection extends Collection {
  add(chartType, source, seriesBy) {
    demand(
      seriesBy && seriesBy !== 'Auto',
      'NotImplemented',
      'Versions of Excel guess the direction of series differently.',
    );
    const chart = Object.assign(new Settable('Chart'), {
      id: `{${randomUUID()}}`,
      name: `Chart ${this.count + 1}`,
      chartType,
      series: new ChartSeriesCollection(),
      delete: () => this.remove(chart),
      setPosition: (start, end) => void (chart.corners = [start.address, end.address]),
    });
    // Excel guesses from what the cells hold now, and a spill that is still being calculated holds nothing.
    if (source.getUsedRangeOrNullObject(true)) chart.series.add('Series1').setValues(source);
    return this.insert(chart);
  }
}

class WorksheetFreezePanes extends HostObject {
  location = null;

  constructor(sheet) {
    super();
    this.sheet = sheet;
  }

  freezeRows(count) {
    this.location = new Range(this.sheet, 0, 0, count, LAST.columns);
  }

  getLocationOrNullObject() {
    return this.location;
  }
}

class Worksheet extends HostObject {
  id = `{${randomUUID()}}`;
  /** Shaped like a plan's cells, with `looks` for the format that Office.js set. */
  cells = new Map();
  widths = [];
  heights = [];
  /** By hand or by a filter. */
  hiddenRows = new Set();
  hiddenColumns = new Set();
  charts = new ChartCollection();
  freezePanes = new WorksheetFreezePanes(this);
  names = new NamedItemCollection();
  isProtected = false;
  showGridlines = true;
  calculations = 0;
  /** How many cells' `valueTypes` were loaded. */
  typesRead = 0;

  constructor(workbook, name) {
    super();
    Object.assign(this, { workbook, name });
  }

  cellAt(row, column) {
    return this.cells.get(row * LAST.columns + column) ?? { row, column };
  }

  put(cell) {
    this.cells.set(cell.row * LAST.columns + cell.column, cell);
  }

  getCell(row, column) {
    return new Range(this, row, column);
  }

  getRangeByIndexes(...indexes) {
    return new Range(this, ...indexes);
  }

  getUsedRangeOrNullObject(valuesOnly) {
    return new Range(this, 0, 0, LAST.rows, LAST.columns).getUsedRangeOrNullObject(valuesOnly);
  }

  activate() {
    this.workbook.select(this.getCell(0, 0));
  }

  calculate() {
    this.calculations++;
  }

  delete() {
    demand(!this.workbook.protection.protected, 'AccessDenied');
    this.workbook.worksheets.remove(this);
  }
}

export class WorksheetCollection extends Collection {
  constructor(workbook) {
    super();
    this.workbook = workbook;
  }

  add(name) {
    demand(!this.workbook.protection.protected, 'AccessDenied');
    demand(
      /^(?!'|history$)[^:\\/?*[\]]{1,31}(?<!')$/i.test(name),
      'InvalidArgument',
      'The argument is invalid.',
    );
    demand(!this.find(name), 'ItemAlreadyExists');
    return this.insert(new Worksheet(this.workbook, name));
  }
}
