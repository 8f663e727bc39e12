import { STYLES } from '../builder/style';
import { example } from './example';
import { SLIDES } from './sources';

const TERMS = [0, 1, 2, 5, 10, 15, 20, 30, 40, 50, 60];

export const defaultTime = example({
  title: 'Time to default',
  group: 'Default models',
  summary: 'What one hazard rate implies',
  lesson:
    'The hazard rate is the chance of default per year at each instant, for a name that has survived so far. If it is constant, survival decays as exp(−hazard × time) and the mean wait is 1 / hazard, however long the name has already lived. A spread must cover the expected loss, so it is hazard × (1 − recovery): the credit triangle.',
  source: `Published figures: ${SLIDES}.`,
  write(sheet) {
    const hazard = sheet.input('Hazard rate', 0.05, 'rate');
    const recovery = sheet.input('Recovery', 0.4, 'rate');
    const life = sheet.heading('Years until default').callInOrder('HAZARD.LIFETIME', [hazard]);
    const spread = sheet.skip().labelled('Spread', { formula: `${hazard}*(1-${recovery})` }, 'spread');
    sheet.compare([
      ['Mean', life.field('Mean'), '20'],
      ['Variance', life.field('Variance'), '400'],
      ['Spread', spread, '300 bp'],
    ]);
    sheet.cautions(
      'The slides give the variance as 400 years. It is in years squared; the standard deviation is 20 years.',
    );
    const table = sheet.heading('Survival by term').table([
      { header: 'Term', format: 'years', values: TERMS, style: STYLES.input },
      { header: 'Survival', format: 'probability', values: [] },
    ]);
    const x = table.field('Term');
    const y = sheet.moveTo(table.field('Survival')).callInOrder('HAZARD.SURVIVAL', [x, hazard]);
    const place = { row: table.row, column: 3, rows: 14, columns: 5 };
    sheet.chart({
      title: 'Survival',
      xTitle: 'Years',
      yFormat: '0%',
      yMax: 1,
      series: [{ name: 'Survival', x, y }],
      place,
    });
  },
});
