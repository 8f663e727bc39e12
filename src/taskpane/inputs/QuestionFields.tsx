import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ChoiceKey, Question } from '../../read/choices';
import type { Remarks } from '../../read/dialogue';
import { SelectField, TextField } from '../components/fields';
import { Message } from '../components/Message';
import { TickList } from './TickList';

type OnAnswer = (key: ChoiceKey, answer: string | undefined) => void;

type Shown = Question & { readonly answer?: string };

/** The most that fits in a list that takes half a row. */
const NARROW_LABEL = 15;

function QuestionField({ question, onAnswer }: { question: Shown; onAnswer: OnAnswer }): VNode {
  const { key, label, answers, answer, isOpen } = question;
  const [typed, setTyped] = useState('');
  // Once it is settled, a unit needs none of the worked figures that its question comes with.
  const isShort = answer !== undefined && key.startsWith('unit');
  const choices = answers.map((each) => (isShort ? { ...each, label: each.label.split(':')[0] } : each));
  return (
    <>
      <SelectField
        label={key.startsWith('column:') ? `${label} from` : label}
        value={answer}
        choices={choices}
        isWide={choices.some((each) => each.label.length > NARROW_LABEL)}
        onChange={(value) => {
          setTyped('');
          onAnswer(key, value);
        }}
      />
      {isOpen && (
        <TextField
          label={`Other ${label.toLowerCase()}`}
          value={typed}
          onChange={(text) => {
            setTyped(text);
            onAnswer(key, text.trim() || undefined);
          }}
        />
      )}
    </>
  );
}

/** Choices that change what the table is. The others are folded away unless they had to be asked. */
const PROMINENT: readonly ChoiceKey[] = ['sheet', 'table', 'kind', 'unit', 'side', 'tenor', 'name', 'sums'];

interface QuestionFieldsProps extends Pick<Remarks, 'settled'> {
  readonly open?: Question;
  readonly onAnswer: OnAnswer;
}

/** The reader's questions about one input, as cells of a pair of columns. */
export function QuestionFields({ open, settled, onAnswer }: QuestionFieldsProps): VNode {
  // In the order that they came, so that a control stays where it is, and keeps the focus, once answered.
  const { current: shownKeys } = useRef(new Set<ChoiceKey>());
  const questions = new Map<ChoiceKey, Shown>(settled.map((each) => [each.key, each]));
  if (open) questions.set(open.key, open);
  for (const key of questions.keys()) if (key === open?.key || PROMINENT.includes(key)) shownKeys.add(key);
  const control = (key: ChoiceKey): VNode | undefined => {
    const question = questions.get(key);
    if (question?.isMultiple)
      return <TickList key={key} question={question} onAnswer={(answer) => onAnswer(key, answer)} />;
    return question && <QuestionField key={key} question={question} onAnswer={onAnswer} />;
  };
  const folded = [...questions.keys()].filter((key) => !shownKeys.has(key)).sort();
  return (
    <>
      {open && (
        <div class="hz-wide">
          <Message tone="warning">{open.text}</Message>
        </div>
      )}
      <>{[...shownKeys].map(control)}</>
      {folded.length > 0 && (
        <details class="hz-wide hz-folded">
          <summary>Change how it is read</summary>
          <div class="hz-pair">{folded.map(control)}</div>
        </details>
      )}
    </>
  );
}
