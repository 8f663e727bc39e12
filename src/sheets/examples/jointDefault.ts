import { joint } from '../../functions/portfolio/joint';
import { STYLES } from '../builder/style';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { POISSON_CHAPTER } from './sources';

export const jointDefault = example({
  title: 'Joint default',
  group: 'Several names',
  summary: 'When the protection seller fails too',
  lesson:
    'Protection is worth less if its seller may fail together with the issuer. Three probabilities fix the whole table of outcomes; in it the issuer is First and the seller is Other. Independent names would both default 15% × 10% = 1.5% of the time, so 5% is a strong link. Note how far apart the two correlations are: a copula needs the asset correlation.',
  source: `Published figures: Table 7.7 of ${POISSON_CHAPTER}.`,
  inputs: { defaultProb: 0.15, otherDefaultProb: 0.1, jointProb: 0.05, recovery: 0.6 },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const inputs = {
      defaultProb: sheet.input('The issuer defaults', given.defaultProb, 'probability'),
      otherDefaultProb: sheet.input('The seller defaults', given.otherDefaultProb, 'probability'),
      jointProb: sheet.input(
        'Both default',
        given.jointProb,
        'probability',
        'At most the smaller of those two',
      ),
    };
    const recovery = sheet.input('Recovery', given.recovery, 'rate');
    const table = sheet.heading('The four outcomes').call(joint, inputs, { show: 'table' }, 'probability');
    sheet.restyle(table.slice(3), { style: STYLES.total });
    sheet.restyle(table.cell(3), { style: STYLES.totalLabel });
    const [survives, defaults] = [table.headed('First survives'), table.headed('First defaults')];

    sheet.heading('How close is the link?');
    for (const field of ['Default correlation', 'Asset correlation'] as const)
      sheet.result(field, joint, inputs, { field });
    sheet.heading('Expected payoff of the protection');
    sheet.labelled('From a safe seller', { formula: `(1-${recovery})*${defaults.cell(2)}` }, 'rate');
    sheet.labelled(
      'From this seller',
      { formula: `(1-${recovery})*${defaults.cell(0)}` },
      'rate',
      'Who pays nothing once in default',
    );
    return { table, survives, defaults };
  },
  printed: ({ table, survives, defaults }) => [
    ['Neither defaults', survives.cell(0), '0.80'],
    ['Only the issuer defaults', defaults.cell(0), '0.10'],
    ['Only the seller defaults', survives.cell(1), '0.05'],
    ['The issuer survives', survives.cell(2), '0.85'],
    ['The seller survives', table.headed('Total').cell(0), '0.90'],
  ],
});
