import { discountInputs, RECOVERY, TERM_COLUMN } from '../inputs/common';
import { column, field, range } from '../inputs/input';
import type { Flow } from './flow';

export const intensity: Flow = {
  title: 'Fit a CIR intensity',
  summary: 'A random hazard rate, from CDS quotes',
  icon: 'wave',
  sheetName: 'CIR intensity',
  about: 'The start and level of a square-root default intensity are fitted to the quotes by least squares.',
  steps: {
    Quotes: {
      quotes: range(
        'CDS par spreads',
        [
          ['Term', 'Spread'],
          ['1Y', '82bp'],
          ['2Y', '101bp'],
          ['3Y', '112bp'],
          ['5Y', '134bp'],
          ['7Y', '143bp'],
          ['10Y', '156bp'],
        ],
        {
          hint: 'Terms beside spreads.',
          columns: [TERM_COLUMN, column('Spread', 'spread', /spread|cds|quote|mid/i)],
        },
      ),
    },
    Model: {
      speed: field('Speed', 'number', '0.3', { hint: 'Of mean reversion.' }),
      volatility: field('Volatility', 'rate', '10%', { hint: 'Of the intensity.' }),
      ...discountInputs('4%'),
      recovery: RECOVERY,
    },
  },
  *calculate(report) {
    const { inputs } = report;
    const quotes = ['Term', 'Spread'].map((label) => inputs.column('quotes', label));
    const args = [
      ...quotes,
      inputs.discount,
      ...['recovery', 'speed', 'volatility'].map((key) => inputs.at(key)),
    ];
    const fit = yield* report.call('The fit', 'INTENSITY.FITCIR', args);
    const spreads = yield* report.call('Spreads', 'INTENSITY.FITCIR', [...args, 'show=fit'], 'spread');
    report.headline('Intensity today', fit.field('Start'), 'rate');
    report.headline('Long-run level', fit.field('Level'), 'rate');
    report.chart({
      title: 'Par spread',
      across: 'Term in years',
      x: spreads.field('Term'),
      format: 'spread',
      series: [
        { label: 'Model', y: spreads.field('Model spread') },
        { label: 'Market', y: spreads.field('Market spread'), shape: 'points' },
      ],
    });
  },
};
