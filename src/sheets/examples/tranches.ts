import { tranche } from '../../functions/multiName/tranche';
import type { Range } from '../builder/range';
import { STYLES } from '../builder/style';
import { INPUTS_HEADING } from '../models/inputArea';
import { optionsCell } from './blocks';
import { example } from './example';
import { SLIDES } from './sources';

export const tranches = example({
  title: 'Tranches of 125 names',
  group: 'Several names',
  summary: 'Who bears a pool’s losses',
  lesson:
    'A tranche bears the pool’s losses between two points. Correlation leaves the pool’s expected loss alone but moves it from the first tranche to the last ones, since names then tend to fail together or not at all. With recovery fixed at 40% the pool can never lose over 60%, so the top tranche looks free of risk. Let recovery fall when defaults are many, and it earns a spread.',
  source: `Models: Andersen, Sidenius and Basu (2003); Andersen and Sidenius (2004). The argument is from ${SLIDES}, as are the points 3% and 60%. The other inputs are our choice, so there are no published figures.`,
  inputs: {
    detachments: [0.03, 0.07, 0.1, 0.15, 0.3, 0.6, 1],
    names: 125,
    hazard: 0.015,
    recovery: 0.4,
    correlation: 0.3,
    rate: 0.04,
    maturity: 5,
    coupon: 0.05,
    slope: 0.6,
  },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const names = sheet.input('Names', given.names, 'count', 'Of equal size');
    const hazard = sheet.input('Hazard rate', given.hazard, 'rate', 'Of each name');
    const recovery = sheet.input('Recovery', given.recovery, 'rate');
    const correlation = sheet.input(
      'Correlation',
      given.correlation,
      'rate',
      'Between any two names, in a Gaussian copula',
    );
    const rate = sheet.input('Interest rate', given.rate, 'rate', 'Compounded continuously');
    const maturity = sheet.input('Maturity', given.maturity, 'years', 'Years; premiums are paid quarterly');
    const coupon = sheet.input('Running coupon', given.coupon, 'spread', 'For the upfronts');
    const slope = sheet.input(
      'Recovery slope',
      given.slope,
      'general',
      'How strongly random recovery follows the economy',
    );
    const area = sheet.skip().reserve(given.detachments.length + 1, 2);
    const [from, to] = [area.columnAt(0).body, area.columnAt(1).body];
    const attachments = given.detachments.map((_, i) => (i === 0 ? 0 : { formula: to.cell(i - 1).relative }));
    sheet.table(
      [
        { header: 'Attachment', format: 'rate', values: attachments },
        { header: 'Detachment', format: 'rate', values: given.detachments, style: STYLES.input },
      ],
      area,
    );
    sheet.restyle(area.body, { format: '0.0#%' });

    const percent = (point: Range): string => `ROUND(100*${point},2)&"%"`;
    const values = given.detachments.map((_, i) => ({
      formula: `${percent(from.cell(i))}&" to "&${percent(to.cell(i))}`,
    }));
    const pool = {
      maturity,
      attachment: from,
      detachment: to,
      hazards: hazard,
      correlation,
      discount: rate,
      recovery,
      coupon,
    };
    const series = Object.entries({
      'Fixed recovery': `"names="&${names}`,
      'Random recovery': `"names="&${names}&"; recovery_slope="&${slope}`,
    }).map(([name, formula]) => {
      const options = optionsCell(sheet.heading(name), formula);
      const labels = sheet.table([{ header: 'Tranche', format: 'text', values }]);
      const priced = sheet.aside(labels.cell(0, 1), () => sheet.call(tranche, pool, options));
      return { name, x: from, y: priced.field('Expected loss') };
    });
    const place = { row: area.row, column: 5, rows: 16, columns: 5 };
    sheet.chart({
      title: 'Expected loss of each tranche',
      xTitle: 'Attachment point',
      yFormat: '0%',
      series,
      place,
    });
    return { fixed: series[0].y, random: series[1].y };
  },
  headlines: ({ fixed, random }) => [
    ['First tranche’s expected loss', fixed.cell(0), 'probability'],
    ['With random recovery', random.cell(0), 'probability'],
  ],
});
