import type { Choices, Imported, Question } from './types';

/** Thrown to stop an import at a choice that only the caller can make. */
export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.text);
  }
}

const SHOWN_ITEMS = 5;

export const shortened = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The first few items, and how many more there are. */
export function listed(items: readonly string[]): string {
  const shown = items.slice(0, SHOWN_ITEMS).map(shortened).join(', ');
  const more = items.length - SHOWN_ITEMS;
  return more > 0 ? `${shown} and ${more.toLocaleString('en-US')} more` : shown;
}

/** What the caller has chosen, and what the importer has to say in return. */
export class Dialogue {
  readonly understood = new Set<string>();
  private readonly answered = new Map<Question['key'], Imported['settled'][number]>();
  private readonly remarks = new Map<string, Set<string>>();

  constructor(readonly choices: Choices) {}

  /** The caller's answer, else the `usual` one. With neither, the import stops here to ask. */
  ask<Key extends Question['key']>(
    question: Question & { readonly key: Key },
    usual?: Choices[Key],
  ): NonNullable<Choices[Key]> {
    const given = this.choices[question.key];
    const matching = (wanted: string): string | undefined =>
      (
        question.answers.find(({ value }) => value === wanted) ??
        question.answers.find(({ value }) => value.toLowerCase() === wanted.toLowerCase())
      )?.value;
    const answer = given === undefined ? usual : matching(given);
    if (answer === undefined) {
      const text = `There is no ${question.label.toLowerCase()} "${given}" to read quotes from.`;
      throw new Unanswered(given === undefined ? question : { ...question, text });
    }
    if (question.answers.length > 1) this.answered.set(question.key, { ...question, answer });
    return answer as NonNullable<Choices[Key]>;
  }

  /** Notices with the same `sentence` become one, followed by a list of their `item`s. */
  notice(sentence: string, item?: string): void {
    const items = this.remarks.get(sentence) ?? new Set();
    this.remarks.set(sentence, item === undefined ? items : items.add(item));
  }

  get notices(): string[] {
    return [...this.remarks].map(([sentence, items]) =>
      items.size === 0 ? sentence : `${sentence}: ${listed([...items])}.`,
    );
  }

  get settled(): Imported['settled'] {
    return [...this.answered.values()];
  }
}
