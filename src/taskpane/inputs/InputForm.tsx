import type { VNode } from 'preact';
import { RadioField, SelectField, TextField } from '../components/fields';
import type { Problem } from '../problem';
import { readingOf } from './entries';
import {
  draftOf,
  inputsInUse,
  type Answers,
  type Input,
  type Inputs,
  type RangeDraft,
  type Texts,
} from './input';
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
  const setRange = (key: string, draft: RangeDraft | undefined): void =>
    onChange((last) => {
      const others = Object.entries(last.ranges).filter(([other]) => other !== key);
      return { ...last, ranges: Object.fromEntries(draft ? [...others, [key, draft]] : others) };
    });

  function control(key: string, input: Input): VNode {
    const common = {
      label: input.label,
      hint: input.hint,
      value: texts[key],
      problem: problem?.argument === key ? problem.text : undefined,
      onChange: (text: string) => onChange((last) => ({ ...last, texts: { ...last.texts, [key]: text } })),
    };
    if (input.kind === 'field')
      return <TextField key={key} {...common} hint={readingOf(input, texts[key]) ?? input.hint} />;
    if (input.kind === 'range') {
      const draft = draftOf(key, input, answers);
      return (
        <RangeField
          key={key}
          {...common}
          input={input}
          draft={draft}
          onChange={(next) => setRange(key, next)}
        />
      );
    }
    const Control = input.choices[0].hint ? RadioField : SelectField;
    return <Control key={key} {...common} choices={input.choices} isWide={!input.isNarrow} />;
  }

  return <div class="hz-pair">{inputsInUse(inputs, texts).map(([key, input]) => control(key, input))}</div>;
}
