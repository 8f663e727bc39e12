import { lattice } from '../../functions/firm/lattice';
import { merton } from '../../functions/firm/merton';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { FIRM, firmInputs, firmTriangles } from './firmLattice';
import { LECTURE_NOTES } from './sources';

export const mertonLattice = example({
  title: 'Merton lattice',
  group: 'Default models',
  summary: 'Equity as a call on the firm’s assets',
  lesson:
    'At maturity shareholders repay the debt if the assets cover it, and otherwise walk away. Equity is therefore a call option on the assets, struck at the face value. Roll that payoff back through a lattice of asset values; whatever is not equity belongs to the creditors, and the yield of their debt gives the credit spread.',
  source: `Model: Merton (1974). Published figures: ${LECTURE_NOTES}, whose triangles the ones below match at every node.`,
  inputs: { ...FIRM, recovery: 0.4 },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const inputs = firmInputs(sheet, given);
    const recovery = sheet.input('Recovery', given.recovery, 'rate', 'For the CDS spread only');
    const args = { ...inputs, recovery };
    const firm = sheet.heading('Today').call(lattice, args);
    const debtYield = sheet.result('Yield of the debt', lattice, args, { field: 'Yield' });
    sheet.result('Equity with 500 steps', lattice, { ...args, steps: 500 }, { field: 'Equity' });
    const { assets, debt, maturity, volatility, rate } = inputs;
    sheet.result(
      'Equity by the closed form',
      merton,
      { assets, debt, maturity, volatility, rate },
      { field: 'Equity' },
    );
    return { firm, debtYield, details: () => firmTriangles(sheet, args) };
  },
  headlines: ({ firm }) => [
    ['Value of the equity', firm.field('Equity'), 'amount'],
    ['Value of the debt', firm.field('Debt'), 'amount'],
  ],
  printed: ({ firm, debtYield }) => [
    ['Equity', firm.field('Equity'), '499.7'],
    ['Debt', firm.field('Debt'), '500.3'],
    ['Yield', debtYield, '6.7%'],
    ['Spread', firm.field('Spread'), '170 bp', 'Rounded on the page'],
  ],
  cautions: [
    'The size of a move is set from the real-world drift, which option prices should not depend on. With only seven steps it matters: equity is 499.7 here and 487.5 by the closed form. More steps close the gap.',
  ],
});
