import { example } from './example';
import { comparisons } from './exampleSheet';
import { SURVEY } from './sources';

export const zeroYields = example({
  title: 'Default from zero yields',
  group: 'Bonds and recovery',
  summary: 'What a yield spread says of default',
  lesson:
    'A risky zero-coupon bond costs less than a safe one, and the shortfall is the loss that the market expects. Divide it by the loss on default, 1 − recovery, and you have the probability of default by that maturity. Differences give each year’s share; dividing by survival to its start gives the risk to a firm that has come that far.',
  source: `Model: Jarrow and Turnbull (1995). Published figures: Table 1.3 of ${SURVEY}.`,
  write(sheet) {
    const recovery = sheet.input('Recovery', 0, 'rate', 'Of the default-free value');
    const yields = sheet.skip().inputTable([
      { header: 'Term', format: 'years', values: [1, 2, 3, 4, 5] },
      { header: 'Default-free yield', format: 'rate', values: [0.05, 0.05, 0.05, 0.05, 0.05] },
      { header: 'Risky yield', format: 'rate', values: [0.0525, 0.055, 0.057, 0.0585, 0.0595] },
    ]);
    sheet.remark('Yields are compounded continuously.');
    const args = [...[0, 1, 2].map((column) => yields.columnAt(column).body), recovery];
    const table = sheet.heading('Default probabilities').callInOrder('HAZARD.FROMYIELDS', args);
    const [byTerm, inYear] = [table.field('Default probability'), table.field('Period default probability')];
    sheet.compare([
      ...comparisons('Default by year', byTerm, '0.2497% 0.9950% 2.0781% 3.3428% 4.6390%'),
      ...comparisons('Default in year', inYear, '0.2497% 0.7453% 1.0831% 1.2647% 1.2961%'),
      [
        'Default in year 5, if alive',
        table.field('Conditional default probability').cell(4),
        '1.3410%',
        'From rounded figures',
      ],
    ]);
    sheet.cautions(
      'The text under the table has 1.2921% for 1.2961% and 0.0033428 for 0.033428, puts a percent sign on 0.966572, and says year 4 for year 5. Its 1.3410% is 1.3409%.',
      'It calls that last figure a hazard rate. It is a probability for one year; the hazard rate is a little higher.',
    );
  },
});
