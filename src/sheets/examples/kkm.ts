import { kkm as kkmTable } from '../../functions/cdsModels/kkm';
import { INPUTS_HEADING } from '../models/inputArea';
import { totalOf } from './blocks';
import { comparisons } from './comparison';
import { example } from './example';
import { SURVEY } from './sources';

export const kkm = example({
  title: 'KKM table',
  group: 'CDS curves and trades',
  summary: 'A CDS spread from two periods',
  lesson:
    'Kettunen, Ksendzovsky and Meissner lay a CDS out period by period. Protection is the expected payoff: the notional, less what is recovered of it and of accrued interest. Premium is what a spread of 100% would bring in, with the period of default paid in full. The spread is the ratio of the two totals.',
  source: `Model: Kettunen, Ksendzovsky and Meissner (2003). Published figures: Appendix B of ${SURVEY}.`,
  inputs: {
    notional: 1_000_000,
    recovery: 0.4,
    terms: [0.5, 1],
    zeroRates: [0.05, 0.06],
    conditionalDefaultProbabilities: [0.1, 0.3],
    accruedInterest: [0.01, 0.04],
  },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const notional = sheet.input('Notional', given.notional, 'amount');
    const recovery = sheet.input('Recovery', given.recovery, 'rate');
    const periods = sheet.skip().inputTable([
      { header: 'Term', format: 'years', values: given.terms },
      { header: 'Zero rate', format: 'rate', values: given.zeroRates },
      {
        header: 'Conditional default probability',
        format: 'probability',
        values: given.conditionalDefaultProbabilities,
      },
      { header: 'Accrued interest', format: 'rate', values: given.accruedInterest },
    ]);
    const [terms, zeroRates, conditionalProbs, accrued] = [0, 1, 2, 3].map(
      (column) => periods.columnAt(column).body,
    );
    const args = { terms, zeroRates, conditionalProbs, accrued, recovery, notional };
    const table = sheet.heading('Period by period').call(kkmTable, args);
    const mean = sheet.skip().result('Mean ratio', kkmTable, args, { field: 'Mean ratio' });
    return { periods, table, mean };
  },
  printed: ({ periods, table, mean }) => [
    ['Spread', table.field('Spread'), '22.67%'],
    ...comparisons('Protection, period', table.field('Protection'), '58,128 148,497'),
    ['Total protection', totalOf(table, 'Protection', periods.body.rows), '206,626'],
    ...comparisons('Premium, period', table.field('Premium'), '487,655 423,794'),
    ['Total premium', totalOf(table, 'Premium', periods.body.rows), '911,449'],
    ...comparisons('Ratio, period', table.field('Ratio'), '11.92% 35.04%'),
    ['Mean ratio', mean, '0.2348'],
  ],
  cautions: [
    'The text speaks of annual payments, but its figures need half-yearly ones.',
    'Its equation 55 adds the premiums to the protection, and equation 56 leaves the spread in the denominator. Subtract them, and divide by the premium per unit of spread, as the table does.',
    'The mean of the two ratios, 23.48%, is not the spread: the later period is less likely to be reached, and counts for less.',
  ],
});
