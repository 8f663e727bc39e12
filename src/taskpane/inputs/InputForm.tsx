import { Fragment, type VNode } from 'preact';
import type { ChoiceKey } from '../../read/choices';
import { isShorthand } from '../../read/typed';
import { RadioField, SelectField, TextField } from '../components/fields';
import { attempt, type Problem } from '../problem';
import { fieldText } from './fieldText';
import {
  inputsInUse,
  withAnswer,
  withEntry,
  withoutStaleChoices,
  type Answers,
  type Input,
  type Inputs,
  type RangeDraft,
} from './input';
import { QuestionFields } from './QuestionFields';
import { RangeField } from './RangeField';
import type { Given } from './readAnswers';

interface InputFormProps {
  readonly inputs: Inputs;
  /** With the answers of other steps. */
  readonly given: Given;
  /** Shown at the input whose key is its argument. */
  readonly problem?: Problem;
  readonly onChange: (update: (answers: Answers) => Answers) => void;
}

export function InputForm({ inputs, given, problem, onChange }: InputFormProps): VNode {
  const { texts, answers } = given;
  const change = (update: (answers: Answers) => Answers): void =>
    onChange((last) => withoutStaleChoices(last, update(last)));
  const answerAbout = (key: string) => (question: ChoiceKey, answer: string | undefined) =>
    onChange((last) => ({
      ...last,
      choices: { ...last.choices, [key]: withAnswer(last.choices?.[key] ?? {}, question, answer) },
    }));
  const setRange = (key: string, draft: RangeDraft | undefined): void =>
    change((last) => ({ ...last, ranges: withEntry(last.ranges, key, draft) }));

  function control(key: string, input: Input): VNode {
    const common = {
      label: input.label,
      hint: input.hint,
      value: texts[key],
      problem: problem?.argument === key && !problem.question ? problem.text : undefined,
      onChange: (text: string) => change((last) => ({ ...last, texts: { ...last.texts, [key]: text } })),
    };
    if (input.kind === 'range')
      return (
        <RangeField
          input={input}
          request={given.request(key)}
          draft={answers.ranges[key]}
          problem={common.problem === undefined ? undefined : problem}
          onCorrect={(draft) => onChange((last) => ({ ...last, ranges: withEntry(last.ranges, key, draft) }))}
          onChange={(draft) => setRange(key, draft)}
          onAnswer={answerAbout(key)}
        />
      );
    if (input.kind === 'choice') {
      const Control = input.choices[0].hint ? RadioField : SelectField;
      return <Control {...common} choices={input.choices} isWide={!input.isNarrow} />;
    }
    const { value: read, problem: own } = attempt(() => given.field(key));
    // 0.5 typed for 0.5% would otherwise pass unseen.
    const spelt =
      read?.value !== undefined && isShorthand(texts[key], input.type)
        ? `Read as ${fieldText(read.value, input.format === 'spread' ? 'rate' : input.format, 12)}.`
        : undefined;
    return (
      <>
        <TextField
          {...common}
          hint={spelt ?? input.hint}
          problem={own && !own.question ? own.text : common.problem}
        />
        <QuestionFields open={own?.question} settled={read?.settled ?? []} onAnswer={answerAbout(key)} />
      </>
    );
  }

  return (
    <div class="hz-pair">
      {inputsInUse(inputs, texts).map(([key, input]) => (
        <Fragment key={key}>{control(key, input)}</Fragment>
      ))}
    </div>
  );
}
