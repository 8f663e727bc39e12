import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { STYLES } from '../../sheets/builder/style';
import type { Links } from '../../sheets/models/links/links';
import { LiveModelSheet } from '../../sheets/models/liveModelSheet';
import { ModelSheet } from '../../sheets/models/modelSheet';
import type { Preview } from '../../sheets/models/preview';
import type { Taken } from '../../sheets/names';
import type { Exercise } from '../../sheets/solver/exercise';
import type { MenuItem } from '../components/Menu';
import { correctionsOf } from '../inputs/corrections';
import { inputsInUse, type Answers, type Inputs, type Texts } from '../inputs/input';
import { Given } from '../inputs/readAnswers';
import type { Query } from '../plausibility/query';
import { kindOf } from './sheetKind';

/** The declaration of a flow whose steps are plain forms, and whose preview is its model's. */
export interface Form extends MenuItem {
  readonly sheetName: string;
  /** The sheet's opening paragraph. */
  readonly about: string;
  /** What its sheet says instead, where a choice makes it another model. */
  readonly wording?: (texts: Texts) => Pick<Form, 'title' | 'sheetName' | 'about'> | undefined;
  /** What each row is, such as Firm, if its fields can be filled from one row of a list. */
  readonly rowIs?: string;
  /** The inputs of each step, by its title. The preview follows them. */
  readonly steps: Readonly<Record<string, Inputs>>;
  /** Makes a model's inputs of the answers, and runs it on the sheet. */
  readonly fill: (given: Given, sheet: ModelSheet) => Work<ModelSheet>;
  /** Whether every call of its model has a live form, for these answers. */
  readonly canBeLive?: (texts: Texts) => boolean;
  /** Its calibration, left for Solver. Throws an `InputError` that says why these answers make none. */
  readonly exercise?: (given: Given) => Work<Exercise>;
  /** What is implausible in its inputs taken together, or in their result. After a refusal the preview is empty. */
  readonly queries?: (given: Given, preview: Preview) => Query[];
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

/** The model's refusal of inputs that could each be read. Another input than the one blamed may cure it. */
export class ModelRefusal extends InputError {}

/** Says on the sheet where its inputs differ from their source. */
function noteChanges(given: Given, sheet: ModelSheet): void {
  for (const [key, { label, schema }] of given.rangesInUse) {
    for (const { text, cells } of correctionsOf(given.answers.ranges[key]))
      if (cells) sheet.note(`Corrected in ${label}: ${text}`, STYLES.remark);
    if (given.table(schema).settled.some((each) => each.key === 'sums'))
      sheet.note(`${label}: rows that did not sum to 100% are divided by their sums.`, STYLES.remark);
  }
}

/** `runForm`, once the answers are read. */
export function* fillForm(form: Form, given: Given, sheet: ModelSheet): Work<ModelSheet> {
  const { inputs, texts } = given;
  const { title, about } = form.wording?.(texts) ?? form;
  noteChanges(given, sheet.title(title).note(about).note(choicesText(inputs, texts)));
  const stateSources = sheet.links.reserveStatement(sheet);
  const model = form.fill(given, sheet);
  try {
    yield* model;
    stateSources();
    return sheet;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const feeder = inputsInUse(inputs, texts).find(([, { feeds }]) => feeds === error.argument);
    // The engine knows every day that is counted from as the trade date.
    const fault = error.fault.replace(/trade ?date/gi, inputs.tradeDate?.label.toLowerCase() ?? 'trade date');
    throw new ModelRefusal(feeder?.[0] ?? error.argument, fault, error.details);
  }
}

/** Throws an `InputError`, whose argument is the key of an input where one is at fault. */
export function* runForm(
  form: Form,
  answers: Answers,
  taken?: Taken,
  sheetName = (form.wording?.(answers.texts) ?? form).sheetName,
  linksOf?: (given: Given) => Links,
): Work<ModelSheet> {
  const given = yield* new Given(inputsOf(form), answers).readAll();
  const sheet = new (kindOf(form, given.texts) === 'live' ? LiveModelSheet : ModelSheet)(sheetName, taken);
  if (linksOf) sheet.links = linksOf(given);
  return yield* fillForm(form, given, sheet);
}
