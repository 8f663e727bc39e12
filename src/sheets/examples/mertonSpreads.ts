import { merton } from '../../functions/firm/merton';
import { CHART_ROWS } from '../builder/curveCharts';
import { STYLES } from '../builder/style';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { SLIDES } from './sources';

const MATURITIES = [0.01, 0.1, 0.25, 0.5, 1, 2, 3, 5, 10, 20];

export const mertonSpreads = example({
  title: 'Merton spread curves',
  group: 'Default models',
  summary: 'A weak firm and a sound one',
  lesson:
    'Assets cannot jump in Merton’s model. A sound firm therefore cannot fail tomorrow: its spread starts at 0, rises to a hump, and fades as its assets drift up. A firm whose assets are below its debt needs time to recover, so its spread is enormous for short debt and falls with maturity. The model’s flaw: real short spreads are well above 0.',
  source: `Model: Merton (1974). Inputs: ${SLIDES}, which show these curves as charts and print no figures.`,
  inputs: { weakAssets: 99.9, soundAssets: 120, debt: 100, volatility: 0.2, rate: 0.05 },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const top = sheet.cursor.row;
    const firms = {
      'Weak firm': sheet.input('Assets of the weak firm', given.weakAssets, 'amount'),
      'Sound firm': sheet.input('Assets of the sound firm', given.soundAssets, 'amount'),
    };
    const debt = sheet.input('Face value of the debt', given.debt, 'amount');
    const volatility = sheet.input('Asset volatility', given.volatility, 'rate');
    const rate = sheet.input('Interest rate', given.rate, 'rate', 'Continuous');
    const table = sheet
      .heading('Spread by maturity')
      .table([
        { header: 'Maturity', format: 'years', values: MATURITIES, style: STYLES.input },
        ...Object.keys(firms).map((header) => ({ header, format: 'spread' as const, values: [] })),
      ]);
    const x = table.field('Maturity');
    Object.entries(firms).forEach(([name, assets], i) => {
      sheet.moveTo(table.field(name));
      const y = sheet.call(merton, { assets, debt, maturity: x, volatility, rate }, { field: 'Spread' });
      sheet.chart({
        title: `${name}: credit spread`,
        xTitle: 'Maturity in years',
        yFormat: '0.0%',
        series: [{ name, x, y }],
        place: { row: top + i * CHART_ROWS, column: 4, rows: CHART_ROWS, columns: 5 },
      });
    });
  },
});
