import { Collection, demand, HostObject, Settable } from './hostObject';
import { NamedItemCollection } from './names';
import { WorksheetCollection } from './worksheet';

const holding = (className, members) => Object.assign(new Settable(className), members);

class TableCollection extends Collection {
  addNamed(name) {
    this.insert(holding('Table', { id: name, name }));
  }
}

class SettingCollection extends Collection {
  add(key, value) {
    this.remove(this.find(key));
    return this.insert(holding('Setting', { id: key, name: key, value }));
  }
}

class RangeCollection extends Collection {}

/** A new workbook, with A1 of Sheet1 selected. */
export class Workbook extends HostObject {
  protection = holding('WorkbookProtection', { protected: false });
  /** The files that were opened as new workbooks. */
  opened = [];
  application = holding('Application', {
    calculationMode: 'Automatic',
    createWorkbook: (base64) =>
      holding('WorkbookCreated', { open: () => void this.opened.push(Buffer.from(base64, 'base64')) }),
  });
  worksheets = new WorksheetCollection(this);
  names = new NamedItemCollection();
  tables = new TableCollection();
  settings = new SettingCollection();
  uses1904Dates = false;
  functions = holding('Functions', {
    date: (year, month, day) => {
      const epoch = this.uses1904Dates ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
      return holding('FunctionResult', { value: (Date.UTC(year, month - 1, day) - epoch) / 86_400_000 });
    },
  });

  constructor() {
    super();
    this.worksheets.add('Sheet1').activate();
  }

  /** No ranges stands for a selected chart. */
  select(...ranges) {
    this.selection = ranges;
  }

  getActiveCell() {
    demand(this.selection.length > 0, 'InvalidSelection');
    const [{ worksheet, rowIndex, columnIndex }] = this.selection;
    return worksheet.getCell(rowIndex, columnIndex);
  }

  getSelectedRanges() {
    demand(this.selection.length > 0, 'InvalidSelection');
    const areas = Object.assign(new RangeCollection(), { items: this.selection });
    return holding('RangeAreas', { areas, worksheet: this.selection[0].worksheet });
  }
}
