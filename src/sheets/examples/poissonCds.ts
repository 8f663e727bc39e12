import type { Range } from '../builder/range';
import { annualBondInputs, BOND_YEARS } from './annualBond';
import { example } from './example';
import { totalOf } from './exampleSheet';
import { POISSON_CHAPTER } from './sources';

export const poissonCds = example({
  title: 'Poisson CDS table',
  group: 'CDS curves and trades',
  summary: 'The fair premium for insuring a bond',
  lesson:
    'A credit default swap makes good what a bondholder loses on default: here the face and the last coupon, less the recovery. The buyer pays a premium each year until default or maturity. The fair premium gives the two sides the same value today, so the two totals below are equal.',
  source: `Published figures: Table 7.6 of ${POISSON_CHAPTER}.`,
  write(sheet) {
    const inputs = annualBondInputs(sheet);
    const table = sheet.heading('Year by year').callInOrder('CDS.ANNUALTABLE', inputs);
    for (const header of ['Protection value', 'Premium', 'Premium value'])
      sheet.restyle(table.field(header), { format: '0.0000' });

    const premiumIf = (label: string, rule: string): Range => {
      const premium = sheet.figure(label, 'CDS.ANNUALTABLE', inputs, 'Fair premium', `premium=${rule}`);
      sheet.restyle(premium, { format: '0.0000' });
      return premium;
    };
    sheet.heading('The premium under other rules');
    premiumIf('Paid in the year of default too', 'start');
    const unweighted = premiumIf('Paid every year, come what may', 'unweighted');

    sheet.compare([
      ['Payoff', table.field('Payoff').cell(0), '45'],
      ['Total protection value', totalOf(table, 'Protection value', BOND_YEARS), '0.6374'],
      ['Premium, paid come what may', unweighted, '0.2239'],
      ['Premium, stopping on default', table.field('Fair premium'), '0.2239', 'See below'],
    ]);
    sheet.cautions(
      'The printed 0.2239 discounts the premiums but does not weight them by survival, as if the buyer went on paying after a default. Premiums that stop must be higher: 0.2261, or 0.2250 if the year of default is still paid for.',
    );
  },
});
