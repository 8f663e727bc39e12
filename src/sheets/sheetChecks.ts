import { DISNEY_SPREADS, DISNEY_TERMS } from '../functions/examples';
import { addressOnSheet } from './address';
import type { SheetBuilder } from './builder/sheetBuilder';
import type { Check, Place } from './hostChecks';
import { curveSheet } from './models/curve/curveSheet';
import type { Taken } from './names';
import type { PlanName, SheetPlan } from './plan';

const [TERMS, SPREADS] = [DISNEY_TERMS, DISNEY_SPREADS].map((cells) => cells.slice(1).flat() as number[]);

/** Of Disney's annual table, from 7 to 10 years. It rests on every rate before it. */
const LAST_HAZARD_RATE = 0.0175504;

/** A sheet such as the wizard writes, with its charts, its names and its solver. */
export const liveSheetToCheck = (taken: Taken): SheetPlan =>
  curveSheet(
    {
      name: 'Disney',
      sheetName: 'Self-check curve',
      terms: TERMS,
      quotes: SPREADS.map((basisPoints) => basisPoints / 1e4),
      recovery: 0.4,
      discount: 0.05,
      method: 'annual table',
    },
    'live',
    taken,
  );

/** How the spreadsheet takes what the pane writes. */
export function sheetChecks(sheet: SheetBuilder, place: Place, live: SheetPlan): Check[] {
  const named = sheet.define('Self_check_hazard', place('A cell with a name', [[0.07]]));
  const table = live.names.find(({ name }) => name.startsWith('Bootstrap_table')) as PlanName;
  const lastRate = `HLOOKUP("Hazard rate", ${table.name}, ${table.area.rows}, FALSE)`;
  // A chart that is refused leaves a note in its first cell.
  const notes = live.charts.map((chart) =>
    addressOnSheet(live.name, { ...chart.place, rows: 1, columns: 1 }),
  );
  return [
    ['A defined name as an argument', `HAZARD.SURVIVAL(2, ${named})`, Math.exp(-0.14)],
    ['A live sheet solves its curve', lastRate, LAST_HAZARD_RATE],
    ['Its charts were drawn', `${notes.length}-COUNTA(${notes.join(', ')})`, notes.length],
  ];
}
