import { InputError } from '../engine/errors';
import { SPELLINGS, topicOf, type ChoiceKey, type Question } from './choices';
import { eitherOf } from './wording';

/** Stops a reading at a choice that only the caller can make. The pane asks; a formula and the command advise. */
export class Doubt extends InputError {
  constructor(
    argument: string,
    readonly question: Question,
    private readonly advice = '',
  ) {
    super(argument, `${question.text} ${advice}`.trim(), { cell: question.cell });
  }

  override blamedOn(argument: string): Doubt {
    return new Doubt(argument, this.question, this.advice);
  }
}

/** How a formula that takes these `options` answers. Its message has room for a few answers only. */
export function formulaAdvice(
  { key, answers }: Question,
  options: readonly { readonly name: string }[],
): string {
  const { option, edit } = SPELLINGS[topicOf(key)];
  if (option === undefined || key !== topicOf(key) || !options.some(({ name }) => name === option))
    return `${edit}.`;
  const settings = answers.slice(0, 5).map(({ value }) => `${option}=${value}`);
  return `${edit}, or add the option ${eitherOf(settings)}.`;
}

/** The flags of a second file have a `prefix`, as --rates-unit does, and name any column but the rates. */
export function flagOf(key: ChoiceKey, prefix = ''): string {
  const [, label] = key.split(':');
  const isNamed = label === 'Term' || (prefix !== '' && label !== undefined && label !== 'Rate');
  const column = isNamed ? `${label.toLowerCase().replaceAll(' ', '-')}-` : '';
  return `--${prefix}${column}${SPELLINGS[topicOf(key)].flag}`;
}

/** How the command answers. */
export function commandAdvice({ key, answers }: Question, prefix = ''): string {
  const flag = flagOf(key, prefix);
  const values = answers.slice(0, 20).map(({ value }) => (/^[\w-]+$/.test(value) ? value : `"${value}"`));
  return values.length > 4
    ? `Add ${flag} with one of ${values.join(', ')}.`
    : `Add ${eitherOf(values.map((value) => `${flag} ${value}`))}.`;
}
