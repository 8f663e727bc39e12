// The time that a transition matrix covers.
import { within } from '../values/numbers';
import { years } from '../values/terms';
import { parseTenor } from '../values/tenor';
import { answersOf } from '../choices';
import { type ReadContext } from '../context';
import { option } from '../values/choice';

export const periodOption = option(
  'matrix_period',
  within({ ...years, accepts: 'a tenor such as 5Y or 1M' }, (x) => x >= 1 / 365, 'at least a day'),
  'The time that matrix covers, if not a year. It is first turned into a one-year matrix: by a power, or else through its generator with repair=diagonal.',
);

const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const PERIOD = new RegExp(
  `\\b(${NUMBER_WORDS.join('|')}|[1-9]\\d?)[- ]?(years?|yrs?|y|jahren?|ans|años|months?|monaten?|mois|meses|mo|m|quarters?)\\b|\\b(annual|yearly|semi-?annual|half-?yearly|quarterly|monthly|weekly|daily)\\b`,
  'gi',
);
const NAMED_PERIODS: Readonly<Record<string, string>> = {
  a: '1Y',
  y: '1Y',
  s: '6M',
  h: '6M',
  q: '3M',
  m: '1M',
  w: '1W',
  d: '1D',
};

/** The time that titles give, as in "Five-year transition rates". Any mention of one year settles it. */
function periodIn(titles: readonly string[]): { tenor: string; words: string } | undefined {
  const found = titles.flatMap((title) =>
    [...title.toLowerCase().matchAll(PERIOD)].map(([words, number, unit, adjective]) => {
      if (adjective) return { words, tenor: NAMED_PERIODS[adjective[0]] };
      const count = NUMBER_WORDS.indexOf(number) + 1 || Number(number);
      return { words, tenor: /^[yja]/.test(unit) ? `${count}Y` : `${count * (unit[0] === 'q' ? 3 : 1)}M` };
    }),
  );
  return found.some(({ tenor }) => parseTenor(tenor) === 1) ? undefined : found[0];
}

export function yearsCovered(titles: readonly string[], context: ReadContext): number {
  const { dialogue, argument } = context;
  const given = context.option(periodOption);
  const titled = periodIn(titles);
  if (given !== undefined || !titled) return given ?? 1;
  const { tenor, words } = titled;
  const question = {
    key: 'matrixPeriod',
    label: 'The matrix covers',
    text: `The title says "${words}", but terms count one-year steps.`,
    answers: answersOf([tenor, '1Y']),
  } as const;
  if (dialogue.isFormula)
    throw dialogue.doubt(
      question,
      argument,
      `Add matrix_period=${tenor} to give terms in years, or matrix_period=1Y to count them in the matrix's own steps.`,
    );
  const answer = dialogue.ask(question, undefined, argument);
  if (answer !== '1Y')
    dialogue.understand(`The matrix covers ${answer}, and is turned into a one-year matrix.`);
  return parseTenor(answer) ?? 1;
}
