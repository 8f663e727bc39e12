import type { VNode } from 'preact';
import type { Unit } from '../../read/values/quantity';
import { SelectField, type Choice } from '../components/fields';
import { Message } from '../components/Message';
import type { Question, Settled } from './questions';

export const UNIT_CHOICES: readonly Choice<Unit>[] = [
  { value: 'bp', label: 'Basis points' },
  { value: 'percent', label: 'Percent' },
  { value: 'decimal', label: 'Decimals' },
];

interface QuestionFieldsProps<Asked extends Question> {
  readonly open?: Asked;
  /** These stay on show, to be answered otherwise. */
  readonly settled?: readonly Settled<Asked>[];
  readonly onAnswer: (settled: Settled<Asked>) => void;
}

/** The doubts about one input, as cells of a pair of columns. */
export function QuestionFields<Asked extends Question>({
  open,
  settled = [],
  onAnswer,
}: QuestionFieldsProps<Asked>): VNode {
  function ask(question: Asked, answer?: string): VNode {
    // A unit that is settled needs none of the worked figures that its question comes with.
    const isCompact = question.key === 'unit' && answer !== undefined;
    return (
      <SelectField
        key={question.key}
        label={question.label}
        value={answer}
        choices={isCompact ? UNIT_CHOICES : question.answers}
        isWide={!isCompact}
        onChange={(value) => onAnswer({ ...question, answer: value as string })}
      />
    );
  }
  const others = settled.filter(({ key }) => key !== open?.key);
  return (
    <>
      {open && (
        <div class="hz-wide">
          <Message tone="warning">{open.text}</Message>
        </div>
      )}
      {[...(open ? [ask(open)] : []), ...others.map((each) => ask(each, each.answer))]}
    </>
  );
}
