import { InputError } from '../../engine/errors';
import type { Question as QuoteQuestion } from '../../read/choices';

/** A doubt about any input. It is settled by setting `key`, among that input's choices, to an answer's value. */
export interface Question extends Omit<QuoteQuestion, 'key'> {
  readonly key: string;
}

export type Settled<Asked extends Question = Question> = Asked & { readonly answer: string };

/** Stops a flow until the user answers. `argument` is the key of the input in doubt. */
export class OpenQuestion extends InputError {
  constructor(
    argument: string,
    readonly question: Question,
  ) {
    super(argument, question.text);
  }
}
