import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Links } from '../../sheets/models/links/links';
import type { Preview } from '../../sheets/models/preview';
import { exerciseSheets } from '../../sheets/solver/exercise';
import { FixButtons } from '../inputs/FixButtons';
import { withoutStaleChoices, type Inputs } from '../inputs/input';
import { InputForm } from '../inputs/InputForm';
import { Given } from '../inputs/readAnswers';
import { useWork } from '../useWork';
import type { Entered, Flow, Progress, Step } from '../wizard/flow';
import { SOLVING_INPUTS, type ExerciseTrial } from './exercise';
import { workbookRanges } from '../wizard/origins';
import { FieldSource } from './FieldSource';
import { inputsOf, runForm, type Form } from './form';
import { linksOf } from './formLinks';
import { FIELDS, readFields, withCellsAgain, type FieldReading } from './fromFields';
import { withSelection } from './fromSelection';
import { Headlines, ModelPreview } from './ModelPreview';
import { tryForm } from './tryForm';

interface FormState extends Progress, Entered {
  readonly preview?: Preview;
  readonly fields: FieldReading;
  readonly unsolved?: ExerciseTrial;
}

export interface CheckProps extends Pick<Entered, 'answers' | 'setAnswers'> {
  readonly inputs: Inputs;
}

const formStep = (
  form: Form,
  title: string,
  own: Inputs,
  hasSource: boolean,
  hasHeadlines: boolean,
): Step<FormState> => ({
  title,
  asks: [...Object.keys(own), ...(hasSource ? [FIELDS] : [])],
  content: ({ answers, setAnswers, given, problems, preview, fields }): VNode => (
    <>
      {hasSource && <FieldSource form={form} reading={fields} answers={answers} setAnswers={setAnswers} />}
      <InputForm inputs={own} given={given} problem={problems[0]} onChange={setAnswers} />
      {preview && hasHeadlines && <Headlines preview={preview} />}
    </>
  ),
});

const previewStep = ({ exercise }: Form): Step<FormState> => ({
  title: 'Preview',
  asks: [],
  isPreview: true,
  content: ({ preview, isPreviewing, given, setAnswers, unsolved }) =>
    preview &&
    isPreviewing && (
      <>
        <ModelPreview preview={preview} />
        {exercise && <InputForm inputs={SOLVING_INPUTS} given={given} onChange={setAnswers} />}
        <FixButtons remedy={unsolved?.problem?.remedy} />
      </>
    ),
});

/** `Check` is a step before the preview, for what is wrong only with all the inputs together. No figure is shown before it. */
export function formFlow(form: Form, Check?: (props: CheckProps) => VNode): Flow<FormState> {
  const { title, summary, icon, steps } = form;
  const inputs = { ...inputsOf(form), ...(form.exercise && SOLVING_INPUTS) };

  function useProgress(entered: Entered): FormState {
    const { answers, setAnswers } = entered;
    const fields = useMemo(
      () => readFields(form, answers),
      [answers.ranges[FIELDS], answers.choices?.[FIELDS]],
    );
    const { value, isBusy } = useWork(() => tryForm(form, answers), [answers]);
    const given = new Given(inputs, answers);
    // Until a row is chosen, the fields hold the example's figures.
    const trial = fields.question ? undefined : value;
    const problem = fields.question ? { argument: FIELDS, text: fields.question.text } : trial?.problem;
    const unsolved = trial?.unsolved;
    return {
      ...entered,
      fields,
      unsolved,
      refusal: unsolved?.problem?.text,
      writesSeveral: unsolved !== undefined,
      given,
      preview: trial?.preview,
      queries: trial?.queries ?? [],
      problems: problem ? [problem] : [],
      busyWith: isBusy ? 'Calculating' : undefined,
      work: answers,
      takeSelection(selection) {
        const taken = withSelection(form, answers, selection);
        const work = withoutStaleChoices(answers, { ...answers, ...taken.answers });
        setAnswers(() => work);
        return { work, note: taken.note, notices: taken.notices };
      },
      plans:
        !trial?.preview || unsolved?.problem
          ? undefined
          : function* (taken, sheetName, linked) {
              const links = (read: Given): Links => linksOf(form, read, linked);
              if (!unsolved?.exercise)
                return [(yield* runForm(form, answers, taken, sheetName, links)).plan()];
              return exerciseSheets(
                { ...unsolved.exercise, links: links(yield* given.readAll()) },
                taken,
                sheetName,
              );
            },
      plansFrom: [answers],
      sourceRanges: unsolved
        ? []
        : workbookRanges(answers, [FIELDS, ...given.rangesInUse.map(([key]) => key)]),
    };
  }

  const forms = Object.entries(steps).map(([name, own], i) =>
    formStep(form, name, own, i === 0 && form.rowIs !== undefined, !Check),
  );
  if (Check)
    forms.push({ title: 'Check', asks: [], content: (state) => <Check {...state} inputs={inputs} /> });
  return {
    title,
    summary,
    icon,
    inputs,
    steps: [...forms, previewStep(form)],
    withCells: (...args) => withCellsAgain(form, ...args),
    useProgress,
  };
}
