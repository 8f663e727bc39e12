import { STYLES } from '../../sheets/builder/style';
import { bookModel } from '../../sheets/models/book/bookModel';
import { SIGNS } from '../../sheets/models/book/report';
import { runModel } from '../../sheets/models/model';
import type { Form } from '../flows/form';
import { correctionsOf } from '../inputs/corrections';
import type { Given } from '../inputs/readAnswers';
import { MENU } from '../menu';
import { bookInputsOf, STEPS } from './inputs';

/** Real trades on invented rates would give figures that look right. */
function exampleWarning({ answers, rangesInUse }: Given): string | undefined {
  const left = rangesInUse.filter(
    ([key, { example }]) => (answers.ranges[key]?.source ?? example) === example,
  );
  if (left.length === 0 || left.length === rangesInUse.length) return undefined;
  return `These are the example’s, and invented: ${left.map(([, { label }]) => label).join(', ')}.`;
}

export const book: Form = {
  ...MENU.book,
  sheetName: 'Book',
  about: SIGNS,
  steps: STEPS,
  fill(given, sheet) {
    const warning = exampleWarning(given);
    if (warning) sheet.note(warning, STYLES.warning).preview.warnings.push(warning);
    for (const [key] of given.rangesInUse)
      for (const { text, cells } of correctionsOf(given.answers.ranges[key]))
        if (!cells) sheet.note(`Corrected: ${text}`, STYLES.remark);
    return runModel(bookModel, bookInputsOf(given), sheet);
  },
};
