// A declaration does not say which fields a result always has, or what `show` gives. Calls on its example do.
import type { Cell, Grid } from '../../read/grid';
import { splitSettings } from '../../read/values/optionText';
import { InputError } from '../../engine/errors';
import type { Declaration } from '../../functions/runner/declaration';
import { keyOfOption, optionsByKey } from '../names';
import { typedCall } from '../typedCalls';
import { choicesOf } from './inputTypes';

export type Input = Readonly<Record<string, unknown>>;

export interface Sample {
  readonly input: Input;
  readonly result: unknown;
}

/** A function's example as the input of its typed call. Tables stay rows of cells. */
export function exampleInput(declaration: Declaration): Input {
  const { parameters, example } = declaration;
  const options = optionsByKey(declaration);
  const input: Record<string, unknown> = {};
  parameters.forEach(({ name, item }, i) => {
    const given = example.args[i] ?? undefined;
    if (given !== undefined) input[name] = item && Array.isArray(given) ? given.flat() : given;
  });
  const text = example.args[parameters.length] ?? null;
  for (const [name, value] of splitSettings(Array.isArray(text) ? (text as Grid) : [[text as Cell]])) {
    const shorthand = declaration.options.find(({ shorthands }) => shorthands?.[name])?.shorthands?.[name];
    for (const [option, cell] of Object.entries(shorthand ?? { [name]: value })) {
      const key = keyOfOption(option, options);
      if (key) input[key] = Number.isNaN(Number(cell)) ? cell : Number(cell);
    }
  }
  return input;
}

const HISTORY = [
  { name: 'Alder', date: '2020-01-01', rating: 'A' },
  { name: 'Alder', date: '2022-01-01', rating: 'B' },
  { name: 'Birch', date: '2020-01-01', rating: 'B' },
  { name: 'Birch', date: '2021-06-01', rating: 'D' },
];

/** Changes to an example, for results that it cannot show, and figures that it cannot lack. */
const VARIATIONS: Readonly<Record<string, readonly Input[]>> = {
  'RATING.ESTIMATE': [{ data: HISTORY, years: undefined, method: 'duration' }],
  'CDS.COUNTERPARTY': [{ hazard: 0 }, { sellerHazard: 0 }],
  'PORTFOLIO.JOINT': [{ defaultProb: 0, otherDefaultProb: 0, jointProb: 0 }],
  'PORTFOLIO.ECL': [{ loans: [{ exposure: 100, term: 1, rate: 0.05, lgd: 0.4, rating: 'BB' }] }],
  'HAZARD.FROMBONDS': [
    { maturities: [2, 2], coupons: [0.05, 0.05], prices: [0.07, 0.071], model: undefined },
  ],
  'RATING.SHIFT': [{ z: [{ Base: 0, Downturn: -1 }] }],
  'PORTFOLIO.VAR': [
    { ratings: ['BBB', 'A'], correlation: 0.3 },
    { values: [['Alder', 8, 7, 6, 5, 4, 3, 2, 1]] },
  ],
  'FIRM.KMV': [
    { equityValues: [5, 6, 7, 8, 9].map((day) => ({ date: `2026-01-0${day}`, equity: 40 + (day % 3) })) },
  ],
};

/** The options that say which rows or figures there are. */
const RESHAPING = ['by', 'method', 'model'];

/** The options whose words each give a result of another type. */
export const SWITCHING: readonly string[] = ['show', 'fit'];

/**
 * The example; without each key that it can spare; dated; and with each word of `RESHAPING`. All are called with each
 * word of `SWITCHING`, or else asking to `include` one field.
 */
export function samplesOf(declaration: Declaration, include?: string): Sample[] {
  const example = exampleInput(declaration);
  const options = optionsByKey(declaration);
  const choices = (key: string): Input[] => {
    const option = options.get(key);
    return ((option && choicesOf(option.kind)) ?? []).map((word) => ({ [key]: word }));
  };
  const isUndated = !example.tradeDate && declaration.parameters.some(({ name }) => name === 'tradeDate');
  const variations = [{}, ...(VARIATIONS[declaration.name] ?? [])];
  const changes = [
    ...variations,
    ...Object.keys(example).map((key) => ({ [key]: undefined })),
    ...(isUndated ? variations.map((each) => ({ ...each, tradeDate: '2026-01-05' })) : []),
    ...RESHAPING.flatMap(choices),
  ];
  const call = typedCall(declaration);
  const usual = Object.fromEntries(SWITCHING.map((key) => [key, undefined]));
  const shows = include ? [{ include }] : [{}, ...SWITCHING.flatMap(choices)];
  return shows.flatMap((show) =>
    changes.flatMap((change) => {
      const input = { ...example, ...change, ...usual, ...show };
      try {
        return [{ input, result: call(input) }];
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    }),
  );
}
