import { tree } from '../../functions/bonds/tree';
import { STYLES } from '../builder/style';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { REDUCED_FORM_CHAPTER } from './sources';

export const duffieSingleton = example({
  title: 'Duffie-Singleton tree',
  group: 'Bonds and recovery',
  summary: 'Default as an extra discount rate',
  lesson:
    'If holders recover a fraction of the bond’s market value, default simply shrinks its value by the expected loss in each period. So a risky bond can be rolled back through a tree of interest rates like a safe one, at a higher rate. The bond here pays 100 after two periods, and the rate is as likely to rise as to fall.',
  source: `Model: Duffie and Singleton (1999). Published figures: ${REDUCED_FORM_CHAPTER}.`,
  inputs: { defaultProb: 0.04, recovery: 0.4, period1: [0.06], period2: [0.07, 0.05] },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const defaultProb = sheet.input(
      'Default probability',
      given.defaultProb,
      'probability',
      'In each period',
    );
    const recovery = sheet.input('Recovery', given.recovery, 'rate', 'Of market value');
    const rates = sheet.skip().table([
      { header: 'Interest rates', format: 'text', values: ['Now, and after a rise', 'After a fall'] },
      { header: 'Period 1', format: 'rate', values: given.period1, style: STYLES.input },
      { header: 'Period 2', format: 'rate', values: given.period2, style: STYLES.input },
    ]);
    const args = { rates: rates.columnAt(1, 2).body, defaultProb, recovery };

    const bond = sheet.heading('The bond').call(tree, args);
    const values = sheet.skip().result('Value at each node', tree, args, { show: 'value' }, 'price');
    const spreads = sheet.skip().result('Spread at each node', tree, args, { show: 'spread' }, 'spread');
    return { bond, values, spreads };
  },
  printed: ({ bond, values, spreads }) => [
    ['Value now', values.cell(0, 0), '84.79'],
    ['Value after a rise', values.cell(0, 1), '91.215'],
    ['Value after a fall', values.cell(1, 1), '92.95'],
    ['Spread now', spreads.cell(0, 0), '2.61%'],
    ['Spread after a rise', spreads.cell(0, 1), '2.63%'],
    ['Spread after a fall', spreads.cell(1, 1), '2.58%'],
    ['Loss spread', bond.field('Loss spread'), '2.46%'],
    ['Continuous spread', bond.field('Expected loss'), '2.46%', 'Mislabelled'],
  ],
  cautions: [
    'The page calls 2.46% the continuous spread. It is the spread for one whole period, 1 / 0.976 − 1. In continuous time the spread is the expected loss, 4% × 60% = 2.40%.',
  ],
});
