// A form's calibration as an exercise for Solver, in place of its usual sheet.
import type { Work } from '../../engine/work';
import { NOTHING_TAKEN } from '../../sheets/names';
import { exerciseSheets, type Exercise } from '../../sheets/solver/exercise';
import type { ChoiceInput } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { problemOf, type Problem } from '../problem';
import { UNSOLVED_HINT } from '../solverWords';
import type { Form } from './form';

/** Asked on the last step. It is no input of the model. */
export const SOLVING_INPUTS: { readonly solving: ChoiceInput } = {
  solving: {
    kind: 'choice',
    label: 'Solved or unsolved',
    choices: [
      { value: 'solved', label: 'Solved', hint: 'The results above, on a sheet that follows its inputs.' },
      { value: 'unsolved', label: 'Unsolved', hint: UNSOLVED_HINT },
    ],
  },
};

/** One of the two is set. */
export interface ExerciseTrial {
  readonly exercise?: Exercise;
  readonly problem?: Problem;
}

/** Undefined unless the answers, which have been read, ask for the exercise. */
export function* tryExercise(form: Form, given: Given): Work<ExerciseTrial | undefined> {
  if (!form.exercise || given.texts.solving !== 'unsolved') return undefined;
  try {
    const exercise = yield* form.exercise(given);
    // Only its sheets can tell whether the answers turn the check.
    exerciseSheets(exercise, NOTHING_TAKEN);
    return { exercise };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
