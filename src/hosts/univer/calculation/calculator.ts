// Univer parses and runs each formula, but which to run, in what order, and where results spill is decided here.
// Its own way leaves stale numbers. It orders formulas by precedents found beforehand, from the old spills, and
// shifts a filled formula's precedents with it even for $D$1#. It follows a changed spill for one pass only, clears
// other formulas' cells with a blocked spill, and gives 0 for a circular reference.
import { CommandType, ICommandService, type Injector, type Workbook } from '@univerjs/core';
import {
  FormulaExecuteStageType,
  ICalculateFormulaService,
  IFormulaRuntimeService,
  IFunctionService,
  SetFormulaCalculationNotificationMutation,
} from '@univerjs/engine-formula';
import {
  SetWorksheetColWidthMutation,
  SetWorksheetRowAutoHeightMutation,
  SetWorksheetRowHeightMutation,
} from '@univerjs/sheets';
import { recalculate } from '../quirks/calculation';
import { Calculation } from './calculation';
import { Evaluator } from './evaluator';
import { Model } from './model';
import { publish } from './publish';
import { redirectReferences } from './references';
import { Room } from './room';

/** Any other change to the workbook starts a calculation. */
const RESIZINGS = new Set(
  [SetWorksheetColWidthMutation, SetWorksheetRowHeightMutation, SetWorksheetRowAutoHeightMutation].map(
    ({ id }) => id,
  ),
);

export class Calculator {
  readonly model: Model;
  private readonly runtime: IFormulaRuntimeService;
  private readonly commands: ICommandService;
  private readonly room: Room;
  private edits = 0;

  constructor(
    private readonly injector: Injector,
    private readonly book: () => Workbook,
  ) {
    this.model = new Model(injector);
    this.room = new Room(injector, book);
    this.runtime = injector.get(IFormulaRuntimeService);
    this.commands = injector.get(ICommandService);
  }

  /** Takes the place of Univer's calculation. `onCalculated` runs before the results are drawn. */
  install(onCalculated: () => void): void {
    redirectReferences(this.injector.get(IFunctionService));
    // Its caches would hide from us what a formula reads, and are not told of changes within a calculation.
    Object.assign(this.runtime, { getCalculationCache: () => undefined });
    const service = this.injector.get(ICalculateFormulaService);
    Object.assign(service, { _executeStep: () => this.calculate(onCalculated) });
    // It completes when Univer is closed.
    service.executionCompleteListener$.subscribe({ complete: () => this.edits++ });
    this.commands.onCommandExecuted(({ id, type, params }, options) => {
      const isOurs = (params as { unitId?: string } | undefined)?.unitId === this.book().getUnitId();
      if (type === CommandType.MUTATION && isOurs && !options?.onlyLocal && !RESIZINGS.has(id))
        this.restart();
    });
  }

  /** A calculation under way is dropped, since its results might land in cells that have moved. */
  restart(): void {
    this.edits++;
    this.runtime.stopExecution();
    recalculate(this.injector);
  }

  private async calculate(onCalculated: () => void): Promise<void> {
    const { injector, model, runtime, room, edits } = this;
    const book = this.book();
    const isCancelled = (): boolean => this.edits !== edits;
    const settings = book.getCalculationSettings();
    const run = async (): Promise<Calculation> => {
      model.update(book);
      const calculation = new Calculation(model, new Evaluator(injector, model, book.getUnitId()), {
        room,
        isCancelled,
        isStopped: () => runtime.isStopExecution(),
        onProgress: (done) => this.showProgress(done),
        iteration: settings.iterativeCalculation ? settings : undefined,
      });
      await calculation.run();
      return calculation;
    };
    // How such a circle ends depends on the spills that it starts from, so it starts from none.
    if ((await run()).circles.involveSpills && !isCancelled()) {
      model.forget();
      await run();
    }
    if (isCancelled() || room.makeFor(model.formulas)) return runtime.markedAsStopFunctionsExecuted();
    // After the user has stopped it, Univer would go on showing the old results.
    Object.assign(runtime, { _stopState: false });
    publish(injector, model, book);
    try {
      onCalculated();
    } catch (error) {
      // Thrown on, it would keep the results from their cells and end all calculation.
      console.error(error);
    }
  }

  private showProgress(done: number): void {
    const stageInfo = {
      ...this.runtime.getRuntimeState(),
      stage: FormulaExecuteStageType.CURRENTLY_CALCULATING,
      totalFormulasToCalculate: this.model.formulas.length,
      completedFormulasCount: done,
    };
    this.commands.syncExecuteCommand(
      SetFormulaCalculationNotificationMutation.id,
      { stageInfo },
      { onlyLocal: true },
    );
  }
}
