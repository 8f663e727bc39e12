import {
  CommandType,
  generateRandomId,
  ICommandService,
  IUndoRedoService,
  IUniverInstanceService,
  UniverInstanceType,
  type Injector,
  type IWorkbookData,
  type Univer,
  type Workbook,
  type Worksheet,
} from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import { SetWorksheetRowAutoHeightMutation } from '@univerjs/sheets';
import type { FWorkbook } from '@univerjs/sheets/facade';
import { CATALOGUE } from '../../functions/catalogue';
import { namesOfPlan, withNames, type WorkbookContents } from '../contents';
import { Calculator } from './calculation/calculator';
import { moveChartsWithCells } from './charts';
import { registerFunctions } from './functions';
import { ResultStyles } from './looks/resultStyles';
import { ResultWidths } from './looks/resultWidths';
import { DefinedNames } from './names';
import { whenCalculated } from './quirks/calculation';
import { detachCopiedSheets } from './quirks/copiedSheets';
import { hideSolverNames } from './quirks/hiddenNames';
import { intersectOnlyWhenAsked } from './quirks/intersections';
import { fillDatesByMonths } from './quirks/monthlySeries';
import { scopeNames } from './quirks/nameScopes';
import { correctNamesInFormulas } from './quirks/namesInFormulas';
import { keepRangesInIf } from './quirks/rangesInIf';
import { unshareNewFormulas, unshareStoredFormulas } from './quirks/sharedFormulas';
import { keepNormalTail } from './quirks/normalTail';
import { followRenamedNames } from './quirks/renamedNames';
import { followRenamedSheets } from './quirks/renamedSheets';
import { moveReferencesWithTheirSheets } from './quirks/sheetsOfReferences';
import { readPlan } from './readPlan';
import { sheetDataOf } from './sheetData';
import { SheetView } from './sheetView';
import { fillFromSpills } from './spillCopies';

/** Univer with our functions, holding one workbook at a time. It runs with or without a page. */
export class Spreadsheet {
  readonly injector: Injector;
  private readonly resultStyles = new ResultStyles();
  private current: FWorkbook | undefined;
  private calculator: Calculator | undefined;
  private noteEdit = (): void => {};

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
    return this.book.getWorkbook().getCustomMetadata()?.settings;
  }

  set settings(settings: string | undefined) {
    this.book.getWorkbook().setCustomMetadata({ settings, lost: this.lostOnOpening });
    this.noteEdit();
  }

  /** What the file that this workbook came from had besides. */
  get lostOnOpening(): readonly string[] {
    return this.book.getWorkbook().getCustomMetadata()?.lost ?? [];
  }

  /** Replaces the workbook with one that `snapshot()` gave. */
  restore(snapshot: Partial<IWorkbookData>): void {
    for (const unit of this.injector
      .get(IUniverInstanceService)
      .getAllUnitsForType<Workbook>(UniverInstanceType.UNIVER_SHEET))
      this.api.disposeUnit(unit.getUnitId());
    this.current = this.api.createWorkbook({ ...snapshot, id: generateRandomId() });
    this.calculator ??= this.extendUniver();
    unshareStoredFormulas(this.injector, this.current.getWorkbook());
    // A snapshot has no spilled values.
    this.calculator.restart();
  }

  snapshot(): IWorkbookData {
    return this.book.save();
  }

  /** Replaces the workbook. */
  open({ plans, names = [], settings, iteration, lost }: WorkbookContents): void {
    const sheets = plans.map(sheetDataOf);
    this.restore({
      name: 'Hazardline',
      sheetOrder: sheets.map(({ id }) => id),
      sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
      custom: { settings, lost },
      calculationSettings: iteration && { iterativeCalculation: true, ...iteration },
    });
    for (const name of [...plans.flatMap(namesOfPlan), ...names]) this.names.add(name);
    this.injector.get(IUndoRedoService).clearUndoRedo(this.book.getId());
    this.noteEdit();
  }

  async contents(): Promise<WorkbookContents> {
    await this.calculated();
    const sheets = this.book.getWorkbook().getSheets();
    const plans = sheets.map((sheet) => readPlan(this.view(sheet)));
    const { iterativeCalculation, maxIterations, maxChange } = this.book
      .getWorkbook()
      .getCalculationSettings();
    const iteration = iterativeCalculation ? { maxIterations, maxChange } : undefined;
    return {
      ...withNames(plans, this.names.read()),
      settings: this.settings,
      ...(iteration && { iteration }),
    };
  }

  /** Calls back whenever the workbook is changed, other than by calculation. */
  onEdit(listener: () => void): void {
    this.noteEdit = listener;
    this.injector.get(ICommandService).onCommandExecuted(({ id, type, params }, options) => {
      const isOurs = (params as { unitId?: string } | undefined)?.unitId === this.book.getId();
      // Rows are refitted to their text after every calculation.
      const isDerived = options?.onlyLocal || id === SetWorksheetRowAutoHeightMutation.id;
      if (type === CommandType.MUTATION && isOurs && !isDerived) listener();
    });
  }

  view(sheet: Worksheet): SheetView {
    return new SheetView(this.injector, sheet, this.resultStyles);
  }

  calculated(): Promise<void> {
    return whenCalculated(this.injector);
  }

  /** Univer's services exist only once it has had a workbook. */
  private extendUniver(): Calculator {
    correctNamesInFormulas(this.injector);
    scopeNames(this.injector);
    followRenamedSheets(this.injector);
    followRenamedNames(this.injector);
    moveReferencesWithTheirSheets(this.injector);
    detachCopiedSheets(this.injector);
    hideSolverNames(this.injector);
    intersectOnlyWhenAsked(this.injector);
    keepRangesInIf(this.injector);
    keepNormalTail(this.injector);
    unshareNewFormulas(this.injector);
    fillFromSpills(this);
    fillDatesByMonths(this.injector);
    moveChartsWithCells(this.injector);
    const calculator = new Calculator(this.injector, () => this.book.getWorkbook());
    registerFunctions(this.injector, CATALOGUE, calculator.model);
    const widths = new ResultWidths(this.injector, (sheet) => this.view(sheet));
    this.resultStyles.install(this.injector);
    calculator.install(() => {
      this.resultStyles.update(calculator.model.formulas);
      widths.update(this.book.getWorkbook(), calculator.model.formulas);
    });
    return calculator;
  }
}
