import { example } from './example';
import { POISSON_CHAPTER } from './sources';

export const jointDefault = example({
  title: 'Joint default',
  group: 'Several names',
  summary: 'When the protection seller fails too',
  lesson:
    'Protection is worth less if its seller may fail together with the issuer. Three probabilities fix the whole table of outcomes; in it the issuer is First and the seller is Other. Independent names would both default 15% × 10% = 1.5% of the time, so 5% is a strong link. Note how far apart the two correlations are: a copula needs the asset correlation.',
  source: `Published figures: Table 7.7 of ${POISSON_CHAPTER}.`,
  write(sheet) {
    const inputs = [
      sheet.input('The issuer defaults', 0.15, 'probability'),
      sheet.input('The seller defaults', 0.1, 'probability'),
      sheet.input('Both default', 0.05, 'probability', 'At most the smaller of those two'),
    ];
    const recovery = sheet.input('Recovery', 0.6, 'rate');
    const table = sheet
      .heading('The four outcomes')
      .callInOrder('PORTFOLIO.JOINT', [...inputs, 'show=table'], 'probability');
    sheet.totals(table.slice(3));
    const [survives, defaults] = [table.field('First survives'), table.field('First defaults')];

    sheet.heading('How close is the link?');
    for (const field of ['Default correlation', 'Asset correlation'])
      sheet.figure(field, 'PORTFOLIO.JOINT', inputs);
    sheet.heading('Expected payoff of the protection');
    sheet.labelled('From a safe seller', { formula: `(1-${recovery})*${defaults.cell(2)}` }, 'rate');
    sheet.labelled(
      'From this seller',
      { formula: `(1-${recovery})*${defaults.cell(0)}` },
      'rate',
      'Who pays nothing once in default',
    );
    sheet.compare([
      ['Neither defaults', survives.cell(0), '0.80'],
      ['Only the issuer defaults', defaults.cell(0), '0.10'],
      ['Only the seller defaults', survives.cell(1), '0.05'],
      ['The issuer survives', survives.cell(2), '0.85'],
      ['The seller survives', table.field('Total').cell(0), '0.90'],
    ]);
  },
});
