import type { VNode } from 'preact';
import type { Preview } from '../../sheets/models/preview';
import { withoutStaleChoices, type Inputs } from '../inputs/input';
import { InputForm } from '../inputs/InputForm';
import { Given } from '../inputs/readAnswers';
import { useWork } from '../useWork';
import type { Entered, Flow, Progress, Step } from '../wizard/flow';
import { inputsOf, runForm, type Form } from './form';
import { withSelection } from './fromSelection';
import { Headlines, ModelPreview } from './ModelPreview';

interface FormState extends Progress, Entered {
  readonly preview?: Preview;
}

const formStep = (title: string, own: Inputs, all: Inputs): Step<FormState> => ({
  title,
  asks: Object.keys(own),
  content: ({ answers, setAnswers, problems, preview }): VNode => (
    <>
      <InputForm inputs={own} given={new Given(all, answers)} problem={problems[0]} onChange={setAnswers} />
      {preview && <Headlines preview={preview} />}
    </>
  ),
});

const PREVIEW: Step<FormState> = {
  title: 'Preview',
  asks: [],
  isPreview: true,
  content: ({ preview, isPreviewing }) => preview && isPreviewing && <ModelPreview preview={preview} />,
};

export function formFlow(form: Form): Flow<FormState> {
  const { title, summary, icon, steps } = form;
  const inputs = inputsOf(form);

  function useProgress(entered: Entered): FormState {
    const { answers, setAnswers } = entered;
    const { value: sheet, problem, isBusy } = useWork(() => runForm(form, answers), [answers]);
    return {
      ...entered,
      preview: sheet?.preview,
      problems: problem ? [problem] : [],
      busyWith: isBusy ? 'Calculating' : undefined,
      work: answers,
      takeSelection(selection) {
        const taken = withSelection(inputs, answers, selection);
        const work = withoutStaleChoices(answers, { ...answers, ...taken.answers });
        setAnswers(() => work);
        return { work, note: taken.note, notices: taken.notices };
      },
      plans:
        sheet &&
        function* (taken, sheetName) {
          return [(yield* runForm(form, answers, taken, sheetName)).plan()];
        },
      plansFrom: [answers],
    };
  }

  const forms = Object.entries(steps).map(([name, own]) => formStep(name, own, inputs));
  return { title, summary, icon, inputs, steps: [...forms, PREVIEW], useProgress };
}
