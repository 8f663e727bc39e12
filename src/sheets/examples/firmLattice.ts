// What the Merton and Black-Cox lattices share.
import { lattice } from '../../functions/firm/lattice';
import type { Arguments } from '../builder/arguments';
import type { Range } from '../builder/range';
import type { ModelSheet } from '../models/modelSheet';
import { triangle } from './blocks';

const MOST_STEPS = 10;
const TRIANGLES = [
  ['firm', 'Assets'],
  ['equity', 'Equity'],
  ['debt', 'Debt'],
] as const;

export const FIRM = {
  assets: 1000,
  debt: 800,
  maturity: 7,
  volatility: 0.25,
  rate: 0.05,
  drift: 0.15,
  steps: 7,
};

export const firmInputs = (sheet: ModelSheet, given: typeof FIRM): Record<keyof typeof FIRM, Range> => ({
  assets: sheet.input('Assets', given.assets, 'amount'),
  debt: sheet.input('Face value of the debt', given.debt, 'amount'),
  maturity: sheet.input('Maturity', given.maturity, 'years', 'Years'),
  volatility: sheet.input('Asset volatility', given.volatility, 'rate'),
  rate: sheet.input('Interest rate', given.rate, 'rate', 'Compounded continuously'),
  drift: sheet.input('Asset drift', given.drift, 'rate', 'The real-world expected return'),
  steps: sheet.input('Steps', given.steps, 'count', `The triangles below have room for ${MOST_STEPS}`),
});

export function firmTriangles(sheet: ModelSheet, args: Arguments<typeof lattice>): void {
  for (const [show, title] of TRIANGLES)
    triangle(sheet.heading(`${title} at each node`), '#,##0.0', MOST_STEPS, () =>
      sheet.call(lattice, args, { show }),
    );
}
