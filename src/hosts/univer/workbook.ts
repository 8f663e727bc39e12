import type { IRange, Worksheet } from '@univerjs/core';
import { serializeRangeWithSheet } from '@univerjs/engine-formula';
import type { Scalar } from '../../sheets/formula/operations';
import type { Area, SheetPlan } from '../../sheets/plan';
import { namesOfPlan } from '../contents';
import { placeOf, selectionOf } from '../selection';
import {
  WorkbookError,
  type Formatting,
  type FormulaResult,
  type Selection,
  type Workbook,
  type WorkbookFile,
  type WorkbookState,
} from '../workbook';
import { fileOf } from './file';
import { areaOf, mapArea, rangeOf } from './geometry';
import { format, resultAt, valuesIn } from './results';
import { sheetDataOf } from './sheetData';
import type { SheetView } from './sheetView';
import type { Spreadsheet } from './spreadsheet';

const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Univer would quietly rename a sheet, and formulas that refer to it would read the older one. */
function demandFree(name: string, taken: readonly string[], kind: string): void {
  if (taken.some((other) => isSameName(other, name))) {
    throw new Error(`there is already a ${kind} "${name}"`);
  }
}

/** The pane's view of the playground's spreadsheet. */
export class UniverWorkbook implements Workbook {
  constructor(private readonly spreadsheet: Spreadsheet) {}

  async readState(): Promise<WorkbookState> {
    return {
      sheetNames: this.sheetNames(),
      definedNames: this.spreadsheet.names.list(),
      isProtected: false,
      uses1904Dates: false,
      calculatesManually: false,
    };
  }

  async readSelection(): Promise<Selection> {
    await this.spreadsheet.calculated();
    const sheet = this.spreadsheet.book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    const selected = (ranges.length > 0 ? ranges : [sheet.getRange(0, 0)]).map((range) => range.getRange());
    return this.readRanges(sheet.getSheet(), selected);
  }

  async readAgain(address: string): Promise<Selection> {
    await this.spreadsheet.calculated();
    const { sheet: name, areas } = placeOf(address);
    const sheet = this.spreadsheet.book.getSheetByName(name);
    if (!sheet) throw new WorkbookError(`There is no sheet "${name}".`);
    return this.readRanges(sheet.getSheet(), areas.map(rangeOf));
  }

  private readRanges(sheet: Worksheet, selected: readonly IRange[]): Selection {
    const view = this.spreadsheet.view(sheet);
    const used = selected.flatMap((range) => view.usedPartOf(range) ?? []);
    const areas = used.length > 0 ? used : [{ ...areaOf(selected[0]), rows: 1, columns: 1 }];
    const blocks = areas.map((area) => {
      const cells = mapArea(area, (row, column) => view.cellAt(row, column));
      return {
        area,
        values: cells.map((row) => row.map(({ value = null }) => value)),
        formats: cells.map((row) => row.map(({ format = 'General' }) => format)),
      };
    });
    const address = areas.map((area) => serializeRangeWithSheet(sheet.getName(), rangeOf(area))).join(', ');
    return selectionOf(address, blocks, {
      row: (row) => view.sheet.getRowVisible(row),
      column: (column) => view.sheet.getColVisible(column),
    });
  }

  async addSheets(plans: readonly SheetPlan[]): Promise<void> {
    const { book, names } = this.spreadsheet;
    const shownBefore = book.getActiveSheet();
    const undoings: (() => void)[] = [];
    try {
      for (const plan of plans) {
        demandFree(plan.name, this.sheetNames(), 'sheet');
        const sheet = book.insertSheet(plan.name, { sheet: sheetDataOf(plan) });
        undoings.push(() => book.deleteSheet(sheet));
      }
      for (const name of plans.flatMap(namesOfPlan)) {
        demandFree(name.name, names.list(), 'name');
        undoings.push(names.add(name));
      }
    } catch (error) {
      for (const undo of undoings.reverse()) undo();
      shownBefore.activate();
      throw new WorkbookError(`Nothing was written, as ${(error as Error).message}. Try again.`);
    }
    if (plans.length > 0) book.getSheetByName(plans[0].name)?.activate();
    await this.spreadsheet.calculated();
  }

  readFile(): Promise<WorkbookFile> {
    return fileOf(this.spreadsheet);
  }

  async readActiveResult(): Promise<FormulaResult | undefined> {
    const sheet = this.spreadsheet.book.getActiveSheet();
    const { actualRow: row = 0, actualColumn: column = 0 } = sheet.getSelection()?.getCurrentCell() ?? {};
    return resultAt(await this.viewOf(sheet.getSheetName()), { row, column });
  }

  async readValues(sheet: string, area: Area, isSpill: boolean): Promise<Scalar[][]> {
    return valuesIn(await this.viewOf(sheet), area, isSpill);
  }

  async readName(name: string, sheet: string): Promise<string | undefined> {
    const named = this.spreadsheet.names.read().filter((each) => isSameName(each.name, name));
    const local = named.find((each) => each.sheet !== undefined && isSameName(each.sheet, sheet));
    return (local ?? named.find((each) => each.sheet === undefined))?.formula;
  }

  async format(formatting: Formatting): Promise<void> {
    format(this.spreadsheet.injector, (await this.viewOf(formatting.sheet)).sheet, formatting);
  }

  async readSettings(): Promise<string | undefined> {
    return this.spreadsheet.settings;
  }

  async saveSettings(settings: string): Promise<void> {
    this.spreadsheet.settings = settings;
  }

  private async viewOf(name: string): Promise<SheetView> {
    await this.spreadsheet.calculated();
    const sheet = this.spreadsheet.book.getSheets().find((each) => isSameName(each.getSheetName(), name));
    if (!sheet) throw new WorkbookError(`There is no sheet "${name}".`);
    return this.spreadsheet.view(sheet.getSheet());
  }

  private sheetNames(): string[] {
    return this.spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
  }
}
