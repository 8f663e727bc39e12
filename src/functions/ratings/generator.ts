import { oneOf, option } from '../../read/values/choice';
import { fitGenerator, logarithmOf } from '../../engine/ratings/generator';
import { declare, fieldOption } from '../runner/declaration';
import { Block, field, ON_REQUEST, record } from '../runner/result';
import { AGENCY_MATRIX, matrix, MATRIX_NOTE, repair, stateBlock } from './parameters';

export const generator = declare({
  name: 'RATING.GENERATOR',
  summary: 'The yearly rates of transition behind a matrix, with the error that repairing them brings.',
  formula:
    'G = ln M with its negative rates set to 0 and each row made to sum to 0; Repair error = max|exp(G) − M|.',
  notes: [
    'The result is the matrix G, labelled if the input was, above the rows Repair error and Negative rates. RATING.LANDO takes it as it stands.',
    'With repair=jlt, gᵢᵢ = ln mᵢᵢ and the other rates are in proportion to the probabilities. It needs no logarithm, but its error is far larger.',
    MATRIX_NOTE,
  ],
  source: 'Israel, Rosenthal and Wei (2001); Jarrow, Lando and Turnbull (1997)',
  parameters: { matrix },
  options: [
    repair,
    option(
      'show',
      oneOf(['generator', 'log']),
      'Gives the generator alone, or the logarithm before its repair.',
    ),
    fieldOption,
  ],
  result: record({
    'Repair error': field(
      'probability',
      'The largest change that the repair makes to a one-year probability.',
      {
        synonyms: ['Error'],
      },
    ),
    'Negative rates': field('count', 'How many rates of the logarithm are negative.'),
    'Total error': field('probability', 'The sum of all the changes, without their signs.', ON_REQUEST),
  }),
  example: { args: [AGENCY_MATRIX, 'field=Repair error'], gives: 0.000238711 },
  run({ matrix: chain }, options) {
    if (options.show === 'log') return stateBlock(chain, logarithmOf(chain));
    const fit = fitGenerator(chain, options.repair);
    const rates = stateBlock(chain, fit.generator);
    if (options.show === 'generator') return rates;
    const summary = { 'Repair error': fit.largestError, 'Negative rates': fit.negativeRates };
    if (options.field !== undefined) return { ...summary, 'Total error': fit.totalError };
    return new Block([
      ...rates.cells,
      ...Object.entries(summary).map(([label, value]) => [label, value ?? '']),
    ]);
  },
});
