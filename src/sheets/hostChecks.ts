import type { Grid } from '../read/grid';
import { dayOf } from '../engine/dates/day';
import { bootstrap } from '../functions/curves/bootstrap';
import { survival } from '../functions/curves/lookups';
import { column, DISNEY_SPREADS, DISNEY_TERMS } from '../functions/examples';
import type { Value } from '../functions/runner/result';
import type { Range } from './builder/range';
import type { SheetBuilder } from './builder/sheetBuilder';

export type Check = readonly [title: string, formula: string, expected: Value];

/** Puts cells among the sheet's workings, under a caption. */
export type Place = (caption: string, grid: Grid) => Range;

/** What ERROR.TYPE gives for #VALUE!. A formula that no add-in answers gives #NAME?, which is 5. */
const VALUE_ERROR = 3;

/** How the spreadsheet hands over arguments and takes results. The expected values are closed forms. */
export function hostChecks(sheet: SheetBuilder, place: Place, blank: Range): Check[] {
  const [terms, spreads] = [place('terms', DISNEY_TERMS), place('quotes', DISNEY_SPREADS)];
  const curve = sheet
    .heading('A spilled curve')
    .call(bootstrap, { terms, quotes: spreads, discount: 0.05, recovery: 0.4 });
  const gappy = place('Quotes with blank rows', [
    ['Term', 'Spread (bp)'],
    [1, 50],
    [null, null],
    [5, 90],
    [null, null],
  ]);
  const gappyCurve = `HAZARD.BOOTSTRAP(${gappy.columnAt(0)}, ${gappy.columnAt(1)}, 0.05, 0.4)`;
  const options = place('Options', [
    ['Option', 'Value'],
    ['unit', 'bp'],
    ['legs', 'continuous'],
  ]);
  const recoveries = place('Recoveries: 40%, a blank and 0', column(0.4, null, 0));
  const badTerms = place('A list with one bad term', column(1, 'soon', 3));
  const partial = sheet
    .heading('A spill with one error, on purpose')
    .call(survival, { term: badTerms, hazard: 0.05 });
  const maturity = dayOf(2031, 12, 20);
  return [
    ['An argument left out', 'HAZARD.SURVIVAL(2, 0.05)', Math.exp(-0.1)],
    ['An argument skipped with a comma', 'HAZARD.SURVIVAL(2, 0.05, , "errors=text")', Math.exp(-0.1)],
    ['A blank cell as an optional argument', `HAZARD.SURVIVAL(2, 0.05, ${blank}, ${blank})`, Math.exp(-0.1)],
    ['A blank cell is not taken for 0', `ERROR.TYPE(HAZARD.FROMSPREAD(0.01, ${blank}))`, VALUE_ERROR],
    [
      'Nor is a blank with a name',
      `ERROR.TYPE(HAZARD.FROMSPREAD(0.01, ${sheet.define('Self_check_blank', blank)}))`,
      VALUE_ERROR,
    ],
    ['Nor is a blank in a range', `COUNT(HAZARD.FROMSPREAD(0.01, ${recoveries}))`, 2],
    ['A 0 is not taken for a blank', `HAZARD.FROMSPREAD(0.01, ${recoveries.cell(2)})`, 0.01],
    ['Blank rows in a range', `CDS.PARSPREAD(5, ${gappyCurve}, 0.05, 0.4)`, 0.009],
    ['A spill reference as an argument', `CDS.PARSPREAD(5, ${curve}, 0.05, 0.4)`, 0.0033],
    ['A column against a row', 'INDEX(HAZARD.SURVIVAL({1;2}, {0.01,0.02,0.03}), 2, 3)', Math.exp(-0.06)],
    ['Text with a unit', 'HAZARD.FROMSPREAD("60bp", "40%")', 0.01],
    ['Options from a range', `CDS.PARSPREAD(5, 0.02, 0.05, 0.4, , ${options})`, 120],
    ['A date (1900 date system)', 'CDS.MATURITY("5Y", DATE(2026,12,21))', maturity],
    ['A date as text', 'CDS.MATURITY("5Y", "2026-12-21")', maturity],
    ['A refusal is #VALUE!', 'ERROR.TYPE(HAZARD.SURVIVAL(-1, 0.05))', VALUE_ERROR],
    ['A refusal as text', 'LEFT(HAZARD.SURVIVAL(-1, 0.05, , "errors=text"), 5)', 'term:'],
    ['An error inside a spill', `ERROR.TYPE(INDEX(${partial}, 2, 1))`, VALUE_ERROR],
    ['A value beside that error', `INDEX(${partial}, 3, 1)`, Math.exp(-0.15)],
    [
      'A long calculation',
      'AVERAGE(CDS.PARSPREAD(SEQUENCE(100, 1, 50, 0.5), SEQUENCE(1, 19, 0.011, 0.001), 0, 0.4))',
      0.012,
    ],
  ];
}
