import { functionNamed } from '../../../src/functions/catalogue';
import { CellError } from '../../../src/functions/runner/result';
import { cellKey } from '../../../src/sheets/address';
import { CellStore } from '../../../src/sheets/builder/cellStore';
import { SheetBuilder } from '../../../src/sheets/builder/sheetBuilder';
import { liveResult } from '../../../src/sheets/native/liveResult';
import { Workings } from '../../../src/sheets/native/workings';
import { withoutCachedValues } from '../../support/plans';
import { expectClose, outcomeOf } from '../../support/worksheet';

export const column = (...cells) => cells.map((cell) => [cell]);

/** An argument that is written into the formula, where all others but null get cells. */
export const typedIn = (constant) => ({ constant });

const gridOf = (argument) => (Array.isArray(argument) ? argument : [[argument]]);
const isInCells = (argument) => argument !== null && argument?.constant === undefined;

/** A sheet with a call in its live form. `retyped` gives it, without values, with other arguments of the same sizes. */
export function liveCall(name, args, sheetName = 'Live') {
  const sheet = new SheetBuilder(sheetName);
  const given = args.map((argument) =>
    isInCells(argument) ? sheet.inputGrid(gridOf(argument)) : (argument?.constant ?? null),
  );
  const workings = new Workings(sheet, { row: 0, column: 20 });
  const cells = liveResult(workings, functionNamed(name), given);
  const result = sheet.skip().reserve(cells.length, cells[0].length);
  cells.forEach((line, i) => line.forEach((cell, j) => sheet.put(result.cell(i, j), cell)));
  const plan = sheet.plan();

  function retyped(others) {
    const typed = new Map();
    others.forEach((argument, i) => {
      if (!isInCells(args[i])) return;
      gridOf(argument).forEach((line, row) =>
        line.forEach((value, across) => typed.set(cellKey(given[i].row + row, across), value ?? undefined)),
      );
    });
    const retype = (cell) => {
      const key = cellKey(cell.row, cell.column);
      return typed.has(key) ? { ...cell, value: typed.get(key) } : cell;
    };
    return withoutCachedValues({ ...plan, cells: plan.cells.map(retype) });
  }

  /** The result in a plan that has its values, or else as our own calculation gives it. An error is its code. */
  function resultIn({ cells: all }) {
    const store = new CellStore();
    for (const cell of all) store.put(cell);
    return store.valuesOf(result).map((line) => line.map((value) => value?.code ?? value ?? ''));
  }
  return { plan, retyped, resultIn, resultWith: (others) => resultIn(retyped(others)) };
}

/** Holds a live result to the add-in's. Where that refuses, no figure may be shown. */
export function expectAsAddIn(live, name, args, tolerance = { abs: 1e-11, rel: 1e-11 }) {
  const outcome = outcomeOf(name, ...args.map((argument) => argument?.constant ?? argument));
  // A table keeps its size, and leaves the rows empty that it does not need.
  const used = live.filter((row, i) => i < outcome.length || row.some((cell) => cell !== ''));
  if (!(outcome instanceof CellError))
    return expectClose(used, outcome, tolerance, `${name}${JSON.stringify(args)}`);
  expect([outcome.message, live.flat().includes('#N/A')]).toEqual([outcome.message, true]);
}
