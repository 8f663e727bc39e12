import { plainContext } from '../read/context';
import { widthOf, type Cell, type Grid } from '../read/grid';
import { date, EARLIEST_SERIAL } from '../read/values/dates';
import { helpOf, type ArgumentHelp } from '../functions/help';
import { exampleInputs, isRange } from '../functions/help/example';
import type { Declaration } from '../functions/runner/declaration';
import type { Range } from './builder/range';
import { SheetBuilder } from './builder/sheetBuilder';
import { STYLES, type SheetFormat } from './builder/style';
import type { Taken } from './names';
import type { SheetPlan } from './plan';

/** From here on, digits are easier to read in groups. */
const LARGE_AMOUNT = 10_000;

/** A declaration gives its arguments no format, so what they accept has to tell. */
function formatOf(value: Cell, { accepts }: ArgumentHelp): SheetFormat {
  if (typeof value !== 'number') return 'general';
  if (value > EARLIEST_SERIAL && /\bdate\b/i.test(accepts)) return 'date';
  if (value >= LARGE_AMOUNT) return 'amount';
  return Math.abs(value) < 1 && /\b(decimal|rate|probability)\b/.test(accepts) ? 'rate' : 'general';
}

/** A date goes in as a real one, as a user would type it. */
function asTyped(value: Cell): Cell {
  const isDate = typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);
  return isDate ? date.read(value, plainContext('example')) : value;
}

/** Writes ranges side by side under their names. Lists stand together, and a table has room on each side. */
function placeRanges(sheet: SheetBuilder, ranges: readonly (readonly [ArgumentHelp, Grid])[]): Range[] {
  sheet.skip();
  for (const [{ name, help, accepts }] of ranges) sheet.note(`${name}: ${help} Takes ${accepts}.`);
  const { row } = sheet.skip().cursor;
  let column = 0;
  const placed = ranges.map(([argument, grid], i) => {
    if (i > 0 && widthOf(grid) * widthOf(ranges[i - 1][1]) > 1) column++;
    sheet.moveTo({ row, column }).line(argument.name, { ...STYLES.note, align: 'right' });
    column += widthOf(grid);
    const numbers = grid.flat().filter((cell) => typeof cell === 'number');
    const [first, ...others] = numbers.map((cell) => formatOf(cell, argument));
    return sheet.inputGrid(grid, others.every((format) => format === first) ? first : 'general');
  });
  sheet.moveTo({ row: row + 1 + Math.max(...placed.map(({ rows }) => rows)), column: 0 });
  return placed;
}

/** A function's example as a sheet to play with: each argument in an input cell, and the live formula. */
export function functionExample(declaration: Declaration, taken: Taken): SheetPlan {
  const help = helpOf(declaration);
  const sheet = new SheetBuilder(help.name, taken);
  sheet.title(help.name).note(help.summary).note(help.signature).heading('Inputs');

  const inputs = exampleInputs(declaration);
  const cells = new Map<string, Range>();
  const ranges: [ArgumentHelp, Grid][] = [];
  inputs.forEach((input, i) => {
    if (!input) return;
    const { name } = input;
    const value = isRange(input.value) ? input.value : asTyped(input.value);
    const argument = help.arguments[i];
    if (isRange(value)) ranges.push([argument, value]);
    else cells.set(name, sheet.input(name, value, formatOf(value, argument), argument.help));
  });
  if (ranges.length > 0)
    placeRanges(sheet, ranges).forEach((range, i) => cells.set(ranges[i][0].name, range));

  const { options, ...args } = Object.fromEntries(cells);
  // The result comes last, so that nothing is in its way when other inputs make it spill further.
  sheet.heading('Result').note(help.formula).skip();
  if (declaration.result.shape === 'single') sheet.result(help.fields[0].label, declaration, args, options);
  else sheet.call(declaration, args, options);
  return sheet.plan();
}
