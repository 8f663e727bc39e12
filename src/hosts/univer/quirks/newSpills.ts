// A calculation is ordered by the spills known beforehand, so formulas that read a new spill's cells may have run
// too early. Univer also blocks a spill at the sheet's edge.
import {
  ICommandService,
  IUniverInstanceService,
  ObjectMatrix,
  type Injector,
  type IUnitRange,
} from '@univerjs/core';
import { FormulaDataModel, SetFormulaCalculationResultMutation } from '@univerjs/engine-formula';
import {
  getSheetCommandTarget,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from '@univerjs/sheets';
import { roomFor } from '../geometry';
import { recalculate } from './calculation';

/** Ends the rounds for a spill of random size, which is new every time. */
const MOST_ROUNDS = 32;

function spillsIn(injector: Injector): Map<string, IUnitRange> {
  const spills = new Map<string, IUnitRange>();
  for (const [unitId, sheets] of Object.entries(injector.get(FormulaDataModel).getArrayFormulaRange())) {
    for (const [sheetId, ranges] of Object.entries(sheets ?? {})) {
      new ObjectMatrix(ranges).forValue((row, column, range) => {
        spills.set([sheetId, row, column, range.endRow, range.endColumn, unitId].join(), {
          unitId,
          sheetId,
          range,
        });
      });
    }
  }
  return spills;
}

function makeRoom(injector: Injector, { unitId, sheetId: subUnitId, range }: IUnitRange): void {
  const commands = injector.get(ICommandService);
  const target = { unitId, subUnitId };
  const sheet = getSheetCommandTarget(injector.get(IUniverInstanceService), target)?.worksheet;
  const { rowCount, columnCount } = roomFor(range.endRow + 1, range.endColumn + 1);
  if (sheet && range.endRow >= sheet.getRowCount()) {
    commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount });
  }
  if (sheet && range.endColumn >= sheet.getColumnCount()) {
    commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...target, columnCount });
  }
}

/** A spill without its first cell, whose formula need not run again. */
const spilledParts = ({ range, ...sheet }: IUnitRange): IUnitRange[] =>
  [
    { ...range, startRow: range.startRow + 1 },
    { ...range, startColumn: range.startColumn + 1 },
  ]
    .filter((part) => part.startRow <= part.endRow && part.startColumn <= part.endColumn)
    .map((part) => ({ ...sheet, range: part }));

/** After each calculation that changed the shape of a spill, makes room for it and calculates from it again. */
export function followNewSpills(injector: Injector): void {
  const commands = injector.get(ICommandService);
  let known = spillsIn(injector);
  let rounds = 0;
  commands.onCommandExecuted(({ id }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const spills = spillsIn(injector);
    const reshaped = [...spills].filter(([key]) => !known.has(key)).map(([, spill]) => spill);
    known = spills;
    if (reshaped.length === 0 || ++rounds > MOST_ROUNDS) {
      rounds = 0;
      return;
    }
    for (const spill of reshaped) makeRoom(injector, spill);
    recalculate(injector, { dirtyRanges: reshaped.flatMap(spilledParts) });
  });
}
