import { survival as survivalTo } from '../../functions/curves/lookups';
import { curveCharts } from '../builder/curveCharts';
import { INPUTS_HEADING } from '../models/inputArea';
import { DISNEY, DISNEY_SOURCE, disneyInputs, printedTable, solvedTable } from './disneyQuotes';
import { example } from './example';

const PRINTED = {
  Term: '1 2 3 4 5 6 7 8 9 10',
  'Discount factor': '0.9512 0.9048 0.8607 0.8187 0.7788 0.7408 0.7047 0.6703 0.6376 0.6065',
  'Hazard rate': '0.0015 0.0029 0.0059 0.0092 0.0092 0.0150 0.0150 0.0176 0.0176 0.0176',
  Survival: '0.9985 0.9956 0.9898 0.9808 0.9718 0.9573 0.9431 0.9267 0.9106 0.8948',
  'Period default probability': '0.0015 0.0029 0.0058 0.0091 0.0090 0.0144 0.0142 0.0164 0.0161 0.0158',
  'Risky discount factor': '0.9498 0.9009 0.8520 0.8030 0.7568 0.7092 0.6646 0.6212 0.5806 0.5427',
  'Discounted default probability': '0.0014 0.0026 0.0050 0.0074 0.0070 0.0107 0.0100 0.0110 0.0103 0.0096',
  'Premium sum': '0.9498 1.8507 2.7027 3.5056 4.2625 4.9717 5.6363 6.2575 6.8381 7.3808',
  Protection: '0.0009 0.0024 0.0054 0.0099 0.0141 0.0205 0.0265 0.0331 0.0393 0.0450',
  'Par spread': '0.0009 0.0013 0.0020 0.0028 0.0033 0.0041 0.0047 0.0053 0.0057 0.0061',
  'Conditional default probability': '0.0015 0.0029 0.0058 0.0092 0.0092 0.0148 0.0148 0.0174 0.0174 0.0174',
};

export const disneyAnnual = example({
  title: 'Disney, annual table',
  group: 'CDS curves and trades',
  summary: 'Hazard rates from six CDS quotes',
  lesson:
    'Bootstrapping reads default risk off CDS quotes, one maturity at a time. The one-year quote fixes the first hazard rate. With that held, the two-year quote fixes the next, and so on; between quotes the rate is constant. Par spread is Protection over Premium sum, and it equals the market’s on every quoted row.',
  source: DISNEY_SOURCE,
  inputs: { ...DISNEY, term: 6.25 },
  model(sheet, given) {
    // The charts start beside the results.
    const top = sheet.cursor.row - 3;
    sheet.heading(INPUTS_HEADING);
    const inputs = disneyInputs(sheet, given);
    const term = sheet.skip().input('Any term', given.term, 'years', 'For survival, below');
    const table = solvedTable(sheet.skip(2), inputs, 1);
    const [terms, hazards, survival] = ['Term', 'Hazard rate', 'Survival'].map((header) =>
      table.field(header),
    );
    printedTable(sheet, table, PRINTED);

    const between = sheet
      .heading('Between the rows')
      .result('Survival to the term above', survivalTo, { term, hazard: table });
    return {
      table,
      hazards,
      survival,
      between,
      details() {
        const points = { row: 0, column: table.columns + 1 };
        sheet.aside({ row: top, column: 3 }, () => curveCharts(sheet, { terms, hazards }, points));
        sheet.printedColumns = table.columns;
      },
    };
  },
  headlines: ({ hazards, survival }) => [
    ['Hazard rate, year 5', hazards.cell(4), 'rate'],
    ['Survival to 5 years', survival.cell(4), 'probability'],
  ],
  printed: ({ table, hazards, survival, between }) => [
    ['Hazard rate, year 1', hazards.cell(0), '0.001499'],
    ['Hazard rate, year 2', hazards.cell(1), '0.002865'],
    ['Survival to 2 years', survival.cell(1), '99.5645%'],
    ['Survival to 10 years', survival.cell(9), '0.8948'],
    [
      'Conditional default, year 2',
      table.field('Conditional default probability').cell(1),
      '28.62 bp',
      'From a truncated figure',
    ],
    ['Survival to 6.25 years', between, '0.9627', 'Misprint'],
  ],
  cautions: [
    'Survival to 6.25 years is printed as 0.9769 × exp(−0.0098 × 1.5) = 0.9627, but none of those three numbers is in the table. It is five-year survival carried on at the next hazard rate: 0.971768 × exp(−0.01496 × 1.25) = 0.9538.',
    'The working by hand divides by 1.05, yet its results and the table discount by exp(−0.05). It cuts 99.7139% short to 99.7138%, and so finds 28.62 bp for 28.61 bp.',
    'Protection is described as the running sum of the discounted default probabilities. The printed numbers are that sum times the loss, 1 − recovery, as they should be.',
  ],
});
