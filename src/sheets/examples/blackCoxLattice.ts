import { lattice } from '../../functions/firm/lattice';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { FIRM, firmInputs, firmTriangles } from './firmLattice';
import { LECTURE_NOTES } from './sources';

export const blackCoxLattice = example({
  title: 'Black-Cox lattice',
  group: 'Default models',
  summary: 'Default as soon as a barrier is hit',
  lesson:
    'In Merton’s model a firm can fail only when its debt falls due. Black and Cox add a covenant: once the assets drop below a barrier, the creditors take them. Equity is 0 at those nodes, whatever might have happened later. Default becomes more likely, yet the debt gains what the equity loses. A barrier of 0 gives the Merton lattice.',
  source: `Model: Black and Cox (1976). Published figures: ${LECTURE_NOTES}, whose triangles the ones below match at every node.`,
  inputs: { ...FIRM, barrier: 800, recovery: 0.4 },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const inputs = firmInputs(sheet, given);
    const barrier = sheet.input('Barrier', given.barrier, 'amount');
    const recovery = sheet.input('Recovery', given.recovery, 'rate', 'For the CDS spread only');
    const args = { ...inputs, barrier, recovery };
    const firm = sheet.heading('Today').call(lattice, args);
    return { firm, details: () => firmTriangles(sheet, args) };
  },
  headlines: ({ firm }) => [
    ['Value of the equity', firm.field('Equity'), 'amount'],
    ['Value of the debt', firm.field('Debt'), 'amount'],
  ],
  printed: ({ firm }) => [
    ['Equity', firm.field('Equity'), '350.0'],
    ['Debt', firm.field('Debt'), '650.0'],
    ['Spread', firm.field('Spread'), '-200 bp', 'Rounded on the page'],
  ],
  cautions: [
    'The spread is −203.4 bp before rounding, and its sign is no slip. With the barrier at the face value, default gives the creditors assets of 758 long before their 800 is due, and that is worth more than waiting. Try a barrier of 500.',
  ],
});
