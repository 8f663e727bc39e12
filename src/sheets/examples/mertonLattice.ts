import { example } from './example';
import { firmInputs, firmTriangles } from './firmLattice';
import { LECTURE_NOTES } from './sources';

export const mertonLattice = example({
  title: 'Merton lattice',
  group: 'Default models',
  summary: 'Equity as a call on the firm’s assets',
  lesson:
    'At maturity shareholders repay the debt if the assets cover it, and otherwise walk away. Equity is therefore a call option on the assets, struck at the face value. Roll that payoff back through a lattice of asset values; whatever is not equity belongs to the creditors, and the yield of their debt gives the credit spread.',
  source: `Model: Merton (1974). Published figures: ${LECTURE_NOTES}, whose triangles the ones below match at every node.`,
  write(sheet) {
    const inputs = firmInputs(sheet);
    const recovery = sheet.input('Recovery', 0.4, 'rate', 'For the CDS spread only');
    const args = [...inputs, null, null, recovery];
    const firm = sheet.heading('Today').callInOrder('FIRM.LATTICE', args);
    const debtYield = sheet.figure('Yield of the debt', 'FIRM.LATTICE', args, 'Yield');
    sheet.figure(
      'Equity with 500 steps',
      'FIRM.LATTICE',
      [...inputs.slice(0, 6), 500, null, null, recovery],
      'Equity',
    );
    sheet.figure('Equity by the closed form', 'FIRM.MERTON', [...inputs.slice(0, 5), null, null], 'Equity');
    sheet.compare([
      ['Equity', firm.field('Equity'), '499.7'],
      ['Debt', firm.field('Debt'), '500.3'],
      ['Yield', debtYield, '6.7%'],
      ['Spread', firm.field('Spread'), '170 bp', 'Rounded on the page'],
    ]);
    sheet.cautions(
      'The size of a move is set from the real-world drift, which option prices should not depend on. With only seven steps it matters: equity is 499.7 here and 487.5 by the closed form. More steps close the gap.',
    );
    firmTriangles(sheet, args);
  },
});
