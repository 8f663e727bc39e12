import {
  generateRandomId,
  IUndoRedoService,
  type Injector,
  type IWorkbookData,
  type Univer,
  type Worksheet,
} from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import type { FWorkbook } from '@univerjs/sheets/facade';
import { CATALOGUE } from '../../functions/catalogue';
import { withNames, type WorkbookContents } from '../contents';
import { moveChartsWithCells } from './charts';
import { clearOldMessages } from './errorMessages';
import { registerFunctions } from './functions';
import { DefinedNames, namesOfPlan } from './names';
import { recalculate, whenCalculated } from './quirks/calculation';
import { followNewSpills } from './quirks/newSpills';
import { orderBySpills } from './quirks/spillOrder';
import { supportSpillReferences } from './quirks/spillReferences';
import { readPlan } from './readPlan';
import { sheetDataOf } from './sheetData';
import { SheetView } from './sheetView';

/** Univer with our functions, holding one workbook at a time. It runs with or without a page. */
export class Spreadsheet {
  readonly injector: Injector;
  private current: FWorkbook | undefined;

  constructor(
    univer: Univer,
    readonly api: FUniver,
  ) {
    this.injector = univer.__getInjector();
  }

  get book(): FWorkbook {
    if (!this.current) throw new Error('No workbook is open.');
    return this.current;
  }

  get names(): DefinedNames {
    return new DefinedNames(this.injector, this.book.getWorkbook());
  }

  get settings(): string | undefined {
    return this.book.getCustomMetadata()?.settings;
  }

  set settings(settings: string | undefined) {
    this.book.getWorkbook().setCustomMetadata({ settings });
  }

  /** Replaces the workbook with one that `snapshot()` gave. */
  restore(snapshot: Partial<IWorkbookData>): void {
    const previous = this.current;
    if (previous) this.api.disposeUnit(previous.getId());
    this.current = this.api.createWorkbook({ ...snapshot, id: generateRandomId() });
    if (!previous) this.extendUniver();
    // A snapshot has no spilled values.
    recalculate(this.injector, { forceCalculation: true });
  }

  snapshot(): IWorkbookData {
    return this.book.save();
  }

  /** Replaces the workbook. */
  open({ plans, names = [], settings }: WorkbookContents): void {
    const sheets = plans.map(sheetDataOf);
    this.restore({
      name: 'Hazardline',
      sheetOrder: sheets.map(({ id }) => id),
      sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
      custom: { settings },
    });
    for (const name of [...plans.flatMap(namesOfPlan), ...names]) this.names.add(name);
    this.injector.get(IUndoRedoService).clearUndoRedo(this.book.getId());
  }

  async contents(): Promise<WorkbookContents> {
    await this.calculated();
    const sheets = this.book.getWorkbook().getSheets();
    const plans = sheets.map((sheet) => readPlan(this.view(sheet)));
    return { ...withNames(plans, this.names.read()), settings: this.settings };
  }

  view(sheet: Worksheet): SheetView {
    return new SheetView(this.injector, sheet);
  }

  calculated(): Promise<void> {
    return whenCalculated(this.injector);
  }

  /** Univer's services exist only once it has had a workbook. */
  private extendUniver(): void {
    supportSpillReferences();
    registerFunctions(this.injector, CATALOGUE);
    orderBySpills(this.injector);
    followNewSpills(this.injector);
    clearOldMessages(this.injector);
    moveChartsWithCells(this.injector);
  }
}
