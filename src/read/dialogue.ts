import type { ChoiceKey, Choices, Question } from './choices';
import { Doubt, formulaAdvice } from './doubt';
import { listed } from './wording';

/** What a reader has to say besides the values. */
export interface Remarks {
  /** Sentences that say how the source was read: its layout, unit, date and side. */
  readonly understood: readonly string[];
  /** Those of them that rest on a guess, such as a unit taken from the size of the numbers. */
  readonly guesses: readonly string[];
  /** Sentences on what was left out or deserves a look. */
  readonly notices: readonly string[];
  /** The choices that were made, by default or by the caller, and could be made otherwise. */
  readonly settled: readonly (Question & { readonly answer: string })[];
}

/** What the caller has chosen, and what the reader has to say in return. */
export class Dialogue {
  // Most formulas leave nothing to say, so these are made when first needed.
  private sentences?: Map<string, { isGuess: boolean }>;
  private answered?: Map<ChoiceKey, Remarks['settled'][number]>;
  private noticed?: Map<string, Set<string>>;

  constructor(
    readonly choices: Choices = {},
    /** Given for a formula: the options that its function takes. */
    private readonly formulaOptions?: readonly { readonly name: string }[],
  ) {}

  /** A formula has nowhere to announce a guess, and sees no number formats or addresses. */
  get isFormula(): boolean {
    return this.formulaOptions !== undefined;
  }

  /** A dialogue with the same caller, who has made these choices too. */
  adding(choices: Choices): Dialogue {
    return new Dialogue({ ...this.choices, ...choices }, this.formulaOptions);
  }

  /** The caller's answer, else the `usual` one. With neither, the reading stops here with a `Doubt`. */
  ask<Key extends ChoiceKey>(
    question: Question & { readonly key: Key },
    usual?: Choices[Key],
    argument = 'file',
  ): NonNullable<Choices[Key]> {
    const given: string | undefined = this.choices[question.key];
    const matching = (wanted: string): string | undefined =>
      (
        question.answers.find(({ value }) => value === wanted) ??
        question.answers.find(({ value }) => value.toLowerCase() === wanted.toLowerCase())
      )?.value ?? (question.isOpen ? wanted : undefined);
    const answer = given === undefined ? usual : matching(given);
    if (answer === undefined) {
      const text = `There is no ${question.label.toLowerCase()} "${given}" to read from.`;
      throw this.doubt(given === undefined ? question : { ...question, text }, argument);
    }
    if (question.answers.length > 1) (this.answered ??= new Map()).set(question.key, { ...question, answer });
    return answer as NonNullable<Choices[Key]>;
  }

  /** The question as something to throw. `edit` is what settles it in a formula, if not its topic's usual advice. */
  doubt(question: Question, argument = 'file', edit?: string): Doubt {
    const { formulaOptions } = this;
    return new Doubt(argument, question, formulaOptions && (edit ?? formulaAdvice(question, formulaOptions)));
  }

  understand(sentence: string, isGuess = false): void {
    (this.sentences ??= new Map()).set(sentence, { isGuess });
  }

  /** A sentence to go before all others, such as the layout's. */
  introduce(sentence: string): void {
    this.sentences = new Map([[sentence, { isGuess: false }], ...(this.sentences ?? [])]);
  }

  /** Notices with the same `sentence` become one, followed by a list of their `item`s. */
  notice(sentence: string, item?: string): void {
    this.noticed ??= new Map();
    const items = this.noticed.get(sentence) ?? new Set();
    this.noticed.set(sentence, item === undefined ? items : items.add(item));
  }

  get remarks(): Remarks {
    const sentences = [...(this.sentences ?? [])];
    return {
      understood: sentences.map(([sentence]) => sentence),
      guesses: sentences.filter(([, { isGuess }]) => isGuess).map(([sentence]) => sentence),
      notices: [...(this.noticed ?? [])].map(([sentence, items]) =>
        items.size === 0 ? sentence : `${sentence}: ${listed([...items])}.`,
      ),
      settled: [...(this.answered?.values() ?? [])],
    };
  }
}
