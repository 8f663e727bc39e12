import { annualTable } from '../../functions/bonds/annualTable';
import { INPUTS_HEADING } from '../models/inputArea';
import { ANNUAL_BOND, annualBondInputs, BOND_YEARS } from './annualBond';
import { totalOf } from './blocks';
import { comparisons } from './comparison';
import { example } from './example';
import { POISSON_CHAPTER } from './sources';

export const poissonBond = example({
  title: 'Poisson bond table',
  group: 'Bonds and recovery',
  summary: 'A risky bond, priced year by year',
  lesson:
    'A risky bond is two streams of money. Each promised payment arrives only if the issuer is still alive, and the recovery arrives in the one year in which it fails. Weight each by its probability, discount at default-free rates, and add. The spread is the extra yield that this lower price implies.',
  source: `Published figures: Table 7.5 of ${POISSON_CHAPTER}.`,
  inputs: ANNUAL_BOND,
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const inputs = annualBondInputs(sheet, given);
    const table = sheet.heading('Year by year').call(annualTable, inputs);
    for (const header of ['Cash flow value', 'Recovery value', 'Starting value'] as const)
      sheet.restyle(table.field(header), { format: '0.0000' });

    sheet.heading('If nothing were recovered');
    const [price, bondYield, spread] = (['Price', 'Yield', 'Spread'] as const).map((field) =>
      sheet.result(field, annualTable, { ...inputs, recovery: 0 }, { field }),
    );
    return { table, price, bondYield, spread };
  },
  headlines: ({ table }) => [
    ['Price', table.field('Price'), 'price'],
    ['Spread', table.field('Spread'), 'spread'],
  ],
  printed: ({ table, price, bondYield, spread }) => [
    ['Price', table.field('Price'), '105.7526'],
    ['Yield', table.field('Yield'), '2.9676%'],
    ['Spread', table.field('Spread'), '0.223%', 'From rounded yields'],
    ['Total cash flow value', totalOf(table, 'Cash flow value', BOND_YEARS), '104.9027'],
    ['Total recovery value', totalOf(table, 'Recovery value', BOND_YEARS), '0.8499'],
    ...comparisons('Survival to year', table.field('Survival'), '0.99890 0.99780 0.99670', 'Misprint'),
    ...comparisons('Value of cash flow', table.field('Cash flow value'), '4.8727 4.7371 96.4745', 'Misprint'),
    ['Price without recovery', price, '104.9027'],
    ['Yield without recovery', bondYield, '3.258%'],
    ['Spread without recovery', spread, '0.513%'],
  ],
  cautions: [
    'The printed survival and value columns belong to a default probability near 0.11%, not 0.5%. The three values do not add up to the printed total of 104.9027, which is right.',
    'The text gives the default probability as 0.995. That is the chance of surviving a year; default has 0.005.',
    'The printed spread subtracts two rounded yields, 2.968% and 2.745%. Unrounded, it is 0.2223%.',
  ],
});
