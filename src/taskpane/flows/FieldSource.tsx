import type { VNode } from 'preact';
import type { Choices } from '../../read/choices';
import { Message } from '../components/Message';
import { Notices } from '../components/Notices';
import { withAnswer, type Answers, type RangeDraft } from '../inputs/input';
import { QuestionFields } from '../inputs/QuestionFields';
import { SourcePicker } from '../inputs/SourcePicker';
import type { Entered } from '../wizard/flow';
import type { Form } from './form';
import { fieldRemarks, FIELDS, readFields, withFields, type FieldReading } from './fromFields';

interface FieldSourceProps extends Pick<Entered, 'answers' | 'setAnswers'> {
  readonly form: Form;
  readonly reading: FieldReading;
}

const without = <T,>(record: Readonly<Record<string, T>>, keys: readonly string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

/** Fills a form's fields from a ticket or from one row of a list, in the sheet or in a file. */
export function FieldSource({ form, reading, answers, setAnswers }: FieldSourceProps): VNode {
  const draft: RangeDraft | undefined = answers.ranges[FIELDS];
  const remarks = draft && fieldRemarks(form, answers, reading);
  const cleared = (last: Answers): Answers => ({
    ...last,
    texts: without(last.texts, Object.keys(reading.texts)),
    ranges: without(last.ranges, [FIELDS]),
  });
  const fill = (next: RangeDraft, choices: Choices): void =>
    setAnswers((last) => {
      const { texts, ranges } = cleared(last);
      const given = {
        texts,
        ranges: { ...ranges, [FIELDS]: next },
        choices: { ...last.choices, [FIELDS]: choices },
      };
      return withFields(form, given, readFields(form, given));
    });
  return (
    <details class="hz-folded" open={draft ? true : undefined}>
      <summary>Fill in from cells or a file</summary>
      <div class="hz-stack hz-tight">
        <SourcePicker
          label="The inputs"
          onSource={(next) => fill(next, {})}
          onExample={() => setAnswers(cleared)}
        />
        {reading.problem && <Message tone="error">{reading.problem}</Message>}
        <div class="hz-pair">
          <QuestionFields
            open={reading.question}
            settled={reading.settled.filter(({ key }) => key === 'sheet' || key === 'name')}
            onAnswer={(key, answer) =>
              draft && fill(draft, withAnswer(answers.choices?.[FIELDS] ?? {}, key, answer))
            }
          />
        </div>
        <p class="hz-hint" role="status">
          {remarks?.note ?? `Labels beside values, or a list with a ${form.rowIs?.toLowerCase()} per row.`}
        </p>
        <Notices notices={remarks?.notices} />
      </div>
    </details>
  );
}
