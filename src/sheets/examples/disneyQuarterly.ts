import { INPUTS_HEADING } from '../models/inputArea';
import { DISNEY, DISNEY_SOURCE, disneyInputs, printedTable, solvedTable } from './disneyQuotes';
import { example } from './example';

const PRINTED = {
  Term: '0.25 0.50 0.75 1.00 1.25 1.50 1.75 2.00 2.25 2.50 2.75 3.00',
  'Discount factor': '0.9876 0.9753 0.9632 0.9512 0.9394 0.9277 0.9162 0.9048 0.8936 0.8825 0.8715 0.8607',
  'Hazard rate':
    '0.0015 0.0015 0.0015 0.0015 0.002868 0.002868 0.002868 0.002868 0.00586 0.00586 0.00586 0.00586',
  Survival: '0.9996 0.9993 0.9989 0.9985 0.9978 0.9971 0.9964 0.9956 0.9942 0.9927 0.9913 0.9898',
  'Period default probability':
    '0.000375 0.000375 0.000375 0.000374 0.000716 0.000715 0.000715 0.000714 0.001457 0.001455 0.001453 0.001451',
  'Risky discount factor':
    '0.9872 0.9746 0.9621 0.9498 0.9373 0.925 0.9129 0.9009 0.8884 0.8761 0.8639 0.8519',
  'Discounted default probability':
    '0.0004 0.0004 0.0004 0.0004 0.0007 0.0007 0.0007 0.0006 0.0013 0.0013 0.0013 0.0012',
  'Premium sum': '- - - 3.8737 - - - 7.5498 - - - 11.0302',
  Protection: '- - - 0.0009 - - - 0.0025 - - - 0.0055',
  'Par spread': '- - - 0.0009 - - - 0.0013 - - - 0.002',
};

export const disneyQuarterly = example({
  title: 'Disney, quarterly table',
  group: 'CDS curves and trades',
  summary: 'The same quotes, paid quarterly',
  lesson:
    'Real swaps pay every quarter, so the table has four rows a year, and a hazard rate holds for all the rows up to its quote. Premium sum adds up whole payments of 1, whereas each is a quarter of the spread: so Par spread is 4 × Protection / Premium sum. The hazard rates barely move from those of the annual table.',
  source: DISNEY_SOURCE,
  inputs: DISNEY,
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const table = solvedTable(sheet, disneyInputs(sheet, given), 4);
    printedTable(sheet, table, PRINTED);
    return { table };
  },
  headlines: ({ table }) => [
    ['Hazard rate, year 5', table.field('Hazard rate').cell(19), 'rate'],
    ['Survival to 5 years', table.field('Survival').cell(19), 'probability'],
  ],
  printed: ({ table }) => [
    ['Hazard rate, year 2', table.field('Hazard rate').cell(7), '0.002868'],
    ['Hazard rate, year 3', table.field('Hazard rate').cell(11), '0.00586'],
    ['Survival to 3 years', table.field('Survival').cell(11), '0.9898'],
    ['Premium sum to 3 years', table.field('Premium sum').cell(11), '11.0302'],
    [
      'Default in the ninth quarter',
      table.field('Period default probability').cell(8),
      '0.001457',
      'Rounds to 0.001458',
    ],
  ],
  cautions: [
    'The page stops at three years. Its last column is the chance of surviving the quarter (0.9996 in the first year), where the annual table and ours give the chance of default: one is 1 less the other.',
  ],
});
