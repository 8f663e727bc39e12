// What the Merton and Black-Cox lattices share.
import type { Range } from '../builder/range';
import type { Argument } from '../builder/sheetBuilder';
import type { ExampleSheet } from './exampleSheet';

const MOST_STEPS = 10;
const TRIANGLES = { firm: 'Assets', equity: 'Equity', debt: 'Debt' };

/** In the order that FIRM.LATTICE takes them. */
export const firmInputs = (sheet: ExampleSheet): Range[] => [
  sheet.input('Assets', 1000, 'amount'),
  sheet.input('Face value of the debt', 800, 'amount'),
  sheet.input('Maturity', 7, 'years', 'Years'),
  sheet.input('Asset volatility', 0.25, 'rate'),
  sheet.input('Interest rate', 0.05, 'rate', 'Compounded continuously'),
  sheet.input('Asset drift', 0.15, 'rate', 'The real-world expected return'),
  sheet.input('Steps', 7, 'count', `The triangles below have room for ${MOST_STEPS}`),
];

/** `args` are all of FIRM.LATTICE's but its options. */
export function firmTriangles(sheet: ExampleSheet, args: readonly Argument[]): void {
  for (const [show, title] of Object.entries(TRIANGLES)) {
    sheet.heading(`${title} at each node`);
    sheet.triangle('FIRM.LATTICE', [...args, `show=${show}`], '#,##0.0', MOST_STEPS);
  }
}
