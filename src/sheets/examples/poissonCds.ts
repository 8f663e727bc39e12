import { annualTable } from '../../functions/cdsModels/annualTable';
import type { Range } from '../builder/range';
import { INPUTS_HEADING } from '../models/inputArea';
import { ANNUAL_BOND, annualBondInputs, BOND_YEARS } from './annualBond';
import { totalOf } from './blocks';
import { example } from './example';
import { POISSON_CHAPTER } from './sources';

export const poissonCds = example({
  title: 'Poisson CDS table',
  group: 'CDS curves and trades',
  summary: 'The fair premium for insuring a bond',
  lesson:
    'A credit default swap makes good what a bondholder loses on default: here the face and the last coupon, less the recovery. The buyer pays a premium each year until default or maturity. The fair premium gives the two sides the same value today, so the two totals below are equal.',
  source: `Published figures: Table 7.6 of ${POISSON_CHAPTER}.`,
  inputs: ANNUAL_BOND,
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const inputs = annualBondInputs(sheet, given);
    const table = sheet.heading('Year by year').call(annualTable, inputs);
    for (const header of ['Protection value', 'Premium', 'Premium value'] as const)
      sheet.restyle(table.field(header), { format: '0.0000' });

    const premiumIf = (label: string, rule: 'start' | 'unweighted'): Range => {
      const premium = sheet.result(label, annualTable, inputs, { field: 'Fair premium', premium: rule });
      sheet.restyle(premium, { format: '0.0000' });
      return premium;
    };
    sheet.heading('The premium under other rules');
    premiumIf('Paid in the year of default too', 'start');
    const unweighted = premiumIf('Paid every year, come what may', 'unweighted');
    return { table, unweighted };
  },
  headlines: ({ table, unweighted }) => [
    ['Premium, stopping on default', table.field('Fair premium'), 'price'],
    ['Premium, paid come what may', unweighted, 'price'],
  ],
  printed: ({ table, unweighted }) => [
    ['Payoff', table.field('Payoff').cell(0), '45'],
    ['Total protection value', totalOf(table, 'Protection value', BOND_YEARS), '0.6374'],
    ['Premium, paid come what may', unweighted, '0.2239'],
    ['Premium, stopping on default', table.field('Fair premium'), '0.2239', 'See below'],
  ],
  cautions: [
    'The printed 0.2239 discounts the premiums but does not weight them by survival, as if the buyer went on paying after a default. Premiums that stop must be higher: 0.2261, or 0.2250 if the year of default is still paid for.',
  ],
});
