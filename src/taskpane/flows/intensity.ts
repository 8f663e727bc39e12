import { termText } from '../../engine/dates/term';
import { hasCdsQuotes } from '../../read/recognise';
import { ONE_NAME } from '../../read/schemas/parQuotes';
import { volatility } from '../../read/values/decimals';
import { plainNumber } from '../../read/values/numbers';
import { intensityModel, type IntensityInputs } from '../../sheets/models/intensity';
import { runModel } from '../../sheets/models/model';
import { discountInputs, discountOf, RECOVERY } from '../inputs/common';
import { briefText } from '../inputs/fieldText';
import { field, range } from '../inputs/input';
import { intensityQueries } from '../plausibility/results';
import type { Form } from './form';
import { MENU } from '../menu';

export const intensity: Form = {
  ...MENU.intensity,
  sheetName: 'CIR intensity',
  about: 'The start and level of a square-root default intensity are fitted to the quotes by least squares.',
  steps: {
    Quotes: {
      quotes: range(
        'CDS par spreads',
        ONE_NAME,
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
          shown: ({ terms, quotes, recovery }) => {
            const own = recovery === undefined ? [] : [briefText(recovery, 'probability')];
            return {
              header: ['Term', 'Spread', ...own.map(() => 'Recovery')],
              rows: terms.map((term, i) => [termText(term), briefText(quotes[i], 'spread'), ...own]),
            };
          },
          suits: hasCdsQuotes,
        },
      ),
    },
    Model: {
      speed: field('Speed', plainNumber, 'number', '0.3', { hint: 'Of mean reversion.' }),
      volatility: field('Volatility', volatility, 'rate', '10%', { hint: 'Of the intensity.' }),
      ...discountInputs('4%'),
      recovery: { ...RECOVERY, hint: 'Unless the quotes have their own.' },
    },
  },
  fill(given, sheet) {
    const { terms, quotes, recovery = given.number('recovery') } = given.table(ONE_NAME);
    const inputs: IntensityInputs = {
      quotes: terms.map((term, i) => ({ term, spread: quotes[i] })).sort((a, b) => a.term - b.term),
      speed: given.number('speed'),
      volatility: given.number('volatility'),
      discount: discountOf(given),
      recovery,
    };
    return runModel(intensityModel, inputs, sheet);
  },
  queries: intensityQueries,
};
