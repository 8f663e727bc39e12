import { plainNumber } from '../../read/values/numbers';
import { recovery } from '../../read/values/recovery';
import { volatility } from '../../read/values/decimals';
import { intensityModel, type IntensityInputs } from '../../sheets/models/intensity';
import { runModel } from '../../sheets/models/model';
import { discountInputs, RECOVERY, TERM_COLUMN } from '../inputs/common';
import { column, field, range } from '../inputs/input';
import { readRates, readSpreads } from '../inputs/tables';
import type { Form } from './form';

export const intensity: Form = {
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
  fill(given, sheet) {
    const inputs: IntensityInputs = {
      quotes: readSpreads(given, 'quotes'),
      speed: given.value('speed', plainNumber),
      volatility: given.value('volatility', volatility),
      discount: readRates(given),
      recovery: given.value('recovery', recovery),
    };
    return runModel(intensityModel, inputs, sheet);
  },
};
