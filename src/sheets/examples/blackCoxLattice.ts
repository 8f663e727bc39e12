import { example } from './example';
import { firmInputs, firmTriangles } from './firmLattice';
import { LECTURE_NOTES } from './sources';

export const blackCoxLattice = example({
  title: 'Black-Cox lattice',
  group: 'Default models',
  summary: 'Default as soon as a barrier is hit',
  lesson:
    'In Merton’s model a firm can fail only when its debt falls due. Black and Cox add a covenant: once the assets drop below a barrier, the creditors take them. Equity is 0 at those nodes, whatever might have happened later. Default becomes more likely, yet the debt gains what the equity loses. A barrier of 0 gives the Merton lattice.',
  source: `Model: Black and Cox (1976). Published figures: ${LECTURE_NOTES}, whose triangles the ones below match at every node.`,
  write(sheet) {
    const inputs = firmInputs(sheet);
    const barrier = sheet.input('Barrier', 800, 'amount');
    const recovery = sheet.input('Recovery', 0.4, 'rate', 'For the CDS spread only');
    const args = [...inputs, null, barrier, recovery];
    const firm = sheet.heading('Today').callInOrder('FIRM.LATTICE', args);
    sheet.compare([
      ['Equity', firm.field('Equity'), '350.0'],
      ['Debt', firm.field('Debt'), '650.0'],
      ['Spread', firm.field('Spread'), '-200 bp', 'Rounded on the page'],
    ]);
    sheet.cautions(
      'The spread is −203.4 bp before rounding, and its sign is no slip. With the barrier at the face value, default gives the creditors assets of 758 long before their 800 is due, and that is worth more than waiting. Try a barrier of 500.',
    );
    firmTriangles(sheet, args);
  },
});
