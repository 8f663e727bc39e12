import type { Cell, Grid } from '../read/grid';
import { CATALOGUE } from '../functions/catalogue';
import { exampleCall, isRange, literal, spellInPlace, statedCells } from '../functions/help/example';
import type { Declaration } from '../functions/runner/declaration';
import type { Value } from '../functions/runner/result';
import { cellKey } from './address';
import type { Range } from './builder/range';
import { SheetBuilder } from './builder/sheetBuilder';
import { STYLES, type SheetFormat } from './builder/style';
import { hostChecks, type Check, type Place } from './hostChecks';
import { takenAfter, type Taken } from './names';
import type { SheetPlan } from './plan';
import { liveSheetToCheck, sheetChecks } from './sheetChecks';

/** What every result holds until the spreadsheet has called the add-in, so that a stored value cannot pass. */
const NOT_CALCULATED = 'Not calculated';

const WORKINGS = { row: 0, column: 5 };
const FIGURE_WIDTH = 16;

const digitsIn = (cell: Cell): number =>
  typeof cell === 'number' ? String(cell).replace(/^[-0.]+|\./g, '').length : -1;

/** The most telling figure that a function's example states, picked out of the function's result. */
function exampleCheck(declaration: Declaration, place: Place): Check {
  const { name, example } = declaration;
  const call = exampleCall(declaration, (input) =>
    isRange(input.value) ? String(place(input.name, input.value)) : spellInPlace(input),
  );
  const { gives } = example;
  if (typeof gives !== 'object') return [name, call, gives];
  const stated = statedCells(example);
  const places = stated.flatMap((cells, row) => cells.map((value, column) => ({ row, column, value })));
  const { row, column, value } = places.reduce((best, each) =>
    digitsIn(each.value) >= digitsIn(best.value) ? each : best,
  );
  const expected = value as Value;
  if (Array.isArray(gives)) return [name, `INDEX(${call}, ${row + 1}, ${column + 1})`, expected];
  const isTable = Object.values(gives).some(Array.isArray);
  const label = String(isTable ? stated[0][column] : stated[row][0]);
  const lookUp = isTable
    ? `HLOOKUP(${literal(label)}, ${call}, ${row + 1}, FALSE)`
    : `VLOOKUP(${literal(label)}, ${call}, 2, FALSE)`;
  return [`${name}: ${label}`, lookUp, expected];
}

/** Examples state six significant digits. */
function verdict(result: string, expected: string, isNumber: boolean): string {
  const agrees = isNumber
    ? `ABS(${result}-${expected})<=5E-6*ABS(${expected})+1E-12`
    : `${result}=${expected}`;
  return `IFERROR(IF(${agrees},"Pass","FAIL"),"FAIL")`;
}

/** Writes each distinct range once, down the side of the sheet. */
function placerOn(sheet: SheetBuilder): Place {
  const placed = new Map<string, Range>();
  return (caption: string, grid: Grid) => {
    const key = JSON.stringify(grid);
    const range = placed.get(key) ?? sheet.skip().line(caption, STYLES.note).inputGrid(grid);
    placed.set(key, range);
    return range;
  };
}

/**
 * Every function, and each way of passing arguments, beside what it should give: a sheet that proves an install.
 * The second sheet is a live one, which the first checks.
 */
export function selfCheck(taken: Taken): [SheetPlan, SheetPlan] {
  const live = liveSheetToCheck(taken);
  const sheet = new SheetBuilder('Self-check', takenAfter(taken, live));
  const place = placerOn(sheet.moveTo(WORKINGS).line('Inputs of the checks', STYLES.heading));
  const blank = place('A blank cell', [[null]]);
  const checks = [
    ...hostChecks(sheet, place, blank),
    ...sheetChecks(sheet, place, live),
    ...CATALOGUE.map((each) => exampleCheck(each, place)),
  ];

  const total = sheet.moveTo('A1').title('Hazardline self-check').reserve(1, 1);
  sheet.note('Wait until no cell shows #BUSY!, then read the line above.');
  const onBlanks = sheet.reserve(1, 1);
  const area = sheet.skip().reserve(checks.length + 1, 4);
  const [results, expected, verdicts] = [1, 2, 3].map((column) => area.columnAt(column).body);
  const verdictOf = ([, , value]: Check, i: number): { formula: string } => ({
    formula: verdict(results.cell(i).relative, expected.cell(i).relative, typeof value === 'number'),
  });
  // Both columns alike, or a spreadsheet that formats results would show a date beside its serial number.
  const formatOf = (i: number): SheetFormat => (Number.isInteger(checks[i]?.[2]) ? 'count' : 'factor');
  sheet.table(
    [
      { header: 'Check', format: 'text', values: checks.map(([title]) => title) },
      { header: 'Result', format: formatOf, values: checks.map(() => NOT_CALCULATED), style: STYLES.value },
      {
        header: 'Expected',
        format: formatOf,
        values: checks.map(([, , value]) => value),
        style: STYLES.value,
      },
      { header: 'Verdict', format: 'text', values: checks.map(verdictOf), style: STYLES.highlight },
    ],
    area,
  );
  const passes = `SUMPRODUCT(1*(${verdicts}="Pass"))`;
  const { length } = checks;
  const summary = `IF(${passes}=${length},"All ${length} checks pass.","FAIL: "&${passes}&" of ${length} checks pass.")`;
  sheet.put(total, { formula: summary }, 'text', STYLES.heading);
  sheet.put(onBlanks, NOT_CALCULATED, 'text', STYLES.note);
  sheet.setWidth(results.column, FIGURE_WIDTH).setWidth(expected.column, FIGURE_WIDTH);

  const calls = new Map(checks.map(([, formula], i) => [cellKey(results.row + i, results.column), formula]));
  calls.set(
    cellKey(onBlanks.row, onBlanks.column),
    `IF(ISNUMBER(HAZARD.FROMSPREAD(0.01, ${blank})), "Take care: here a blank cell reaches a formula as 0, so a blank recovery means 0%. About, in the pane, says why.", "")`,
  );
  const plan = sheet.plan();
  const cells = plan.cells.map((cell) => {
    const formula = calls.get(cellKey(cell.row, cell.column));
    return formula ? { ...cell, formula, spill: { rows: 1, columns: 1 } } : cell;
  });
  return [{ ...plan, cells }, live];
}
