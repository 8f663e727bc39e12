import { Fragment, type VNode } from 'preact';
import { RadioField, SelectField, TextField } from '../components/fields';
import type { Problem } from '../problem';
import { readingOf } from './entries';
import {
  draftOf,
  inputsInUse,
  withoutStaleChoices,
  type Answers,
  type Input,
  type Inputs,
  type RangeDraft,
  type Texts,
} from './input';
import { QuestionFields } from './QuestionFields';
import type { Settled } from './questions';
import { RangeField } from './RangeField';

interface InputFormProps {
  readonly inputs: Inputs;
  readonly answers: Answers;
  /** With the initial values, and those of other steps. */
  readonly texts: Texts;
  /** Shown at the input whose key is its argument. */
  readonly problem?: Problem;
  readonly onChange: (update: (answers: Answers) => Answers) => void;
}

export function InputForm({ inputs, answers, texts, problem, onChange }: InputFormProps): VNode {
  const change = (update: (answers: Answers) => Answers): void =>
    onChange((last) => withoutStaleChoices(last, update(last)));
  const settle = (key: string, answered: Settled): void =>
    onChange((last) => {
      const others = last.settled?.[key]?.filter((each) => each.key !== answered.key) ?? [];
      return { ...last, settled: { ...last.settled, [key]: [answered, ...others] } };
    });
  const setRange = (key: string, draft: RangeDraft | undefined): void =>
    change((last) => {
      const others = Object.entries(last.ranges).filter(([other]) => other !== key);
      return { ...last, ranges: Object.fromEntries(draft ? [...others, [key, draft]] : others) };
    });

  function control(key: string, input: Input): VNode {
    const common = {
      label: input.label,
      hint: input.hint,
      value: texts[key],
      problem: problem?.argument === key && !problem.question ? problem.text : undefined,
      onChange: (text: string) => change((last) => ({ ...last, texts: { ...last.texts, [key]: text } })),
    };
    if (input.kind === 'field')
      return <TextField {...common} hint={readingOf(input, texts[key]) ?? input.hint} />;
    if (input.kind === 'range') {
      const draft = draftOf(key, input, answers);
      return <RangeField {...common} input={input} draft={draft} onChange={(next) => setRange(key, next)} />;
    }
    const Control = input.choices[0].hint ? RadioField : SelectField;
    return <Control {...common} choices={input.choices} isWide={!input.isNarrow} />;
  }

  return (
    <div class="hz-pair">
      {inputsInUse(inputs, texts).map(([key, input]) => (
        <Fragment key={key}>
          {control(key, input)}
          <QuestionFields
            open={problem?.argument === key ? problem.question : undefined}
            settled={answers.settled?.[key]}
            onAnswer={(answered) => settle(key, answered)}
          />
        </Fragment>
      ))}
    </div>
  );
}
