import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { ModelSheet } from '../../sheets/models/modelSheet';
import type { Taken } from '../../sheets/names';
import type { MenuItem } from '../components/Menu';
import { inputsInUse, type Answers, type Inputs, type Texts } from '../inputs/input';
import { Given } from '../inputs/readAnswers';

/** The declaration of a flow whose steps are plain forms, and whose preview is its model's. */
export interface Form extends MenuItem {
  readonly sheetName: string;
  /** The sheet's opening paragraph. */
  readonly about: string;
  /** What each row is, such as Firm, if its fields can be filled from one row of a list. */
  readonly rowIs?: string;
  /** The inputs of each step, by its title. The preview follows them. */
  readonly steps: Readonly<Record<string, Inputs>>;
  /** Makes a model's inputs of the answers, and runs it on the sheet. */
  readonly fill: (given: Given, sheet: ModelSheet) => Work<ModelSheet>;
}

export const inputsOf = ({ steps }: Form): Inputs => Object.assign({}, ...Object.values(steps));

/** The choices in force, in words, since they are fixed in the sheet's formulas. */
const choicesText = (inputs: Inputs, texts: Texts): string =>
  inputsInUse(inputs, texts)
    .flatMap(([key, input]) => {
      const chosen = input.kind === 'choice' && input.choices.find(({ value }) => value === texts[key]);
      return chosen ? [`${input.label}: ${chosen.label}.`] : [];
    })
    .join(' ');

/** Throws an `InputError`, whose argument is the key of an input where one is at fault. */
export function* runForm(
  form: Form,
  answers: Answers,
  taken?: Taken,
  sheetName = form.sheetName,
): Work<ModelSheet> {
  const inputs = inputsOf(form);
  const given = yield* new Given(inputs, answers).readAll();
  const sheet = new ModelSheet(sheetName, taken).title(form.title).note(form.about);
  try {
    return yield* form.fill(given, sheet.note(choicesText(inputs, given.texts)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const feeder = inputsInUse(inputs, given.texts).find(([, { feeds }]) => feeds === error.argument);
    throw feeder ? new InputError(feeder[0], error.fault, error.details) : error;
  }
}
