import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ChoiceKey } from '../../read/choices';
import { Message } from '../components/Message';
import { Notices } from '../components/Notices';
import { Table } from '../components/Table';
import { counted } from '../figures';
import type { RangeDraft, RangeInput } from './input';
import { QuestionFields } from './QuestionFields';
import type { Request } from './reading';
import { SourcePicker } from './SourcePicker';
import { useOutcome } from './useOutcome';

interface RangeFieldProps {
  readonly input: RangeInput;
  readonly request: Request<unknown>;
  /** Undefined for the example. */
  readonly origin?: string;
  /** The model's refusal of what was read. */
  readonly problem?: string;
  /** Undefined brings back the example. */
  readonly onChange: (draft: RangeDraft | undefined) => void;
  readonly onAnswer: (key: ChoiceKey, answer: string | undefined) => void;
}

/** A range from the selection, pasted text, a file or the example, shown as it was read. */
export function RangeField({ input, request, origin, problem, onChange, onAnswer }: RangeFieldProps): VNode {
  const outcome = useOutcome(request);
  const { table, question, settled = [] } = outcome ?? {};
  const shown = useMemo(() => table && input.shown(table), [table]);
  const refusal = table ? problem : outcome?.problem;
  // The example is read rightly, but its figures may be tried as another kind.
  const changeable = origin ? settled : settled.filter(({ key }) => key === 'kind');
  const from = `${shown ? `${counted(shown.rows.length, 'row')} from` : 'From'} ${origin ?? 'the example'}.`;
  return (
    <fieldset class="hz-stack hz-tight hz-wide">
      <legend>{input.label}</legend>
      {input.hint && <p class="hz-hint">{input.hint}</p>}
      <SourcePicker
        label={input.label}
        onSource={(source, name) => onChange({ source, origin: name })}
        onExample={() => onChange(undefined)}
      />
      {!outcome && <progress aria-label="Reading" />}
      {refusal && <Message tone="error">{refusal}</Message>}
      <Notices notices={table?.notices ?? request.source.notices} />
      {shown && <Table label={`${input.label} as read`} {...shown} cellText={String} />}
      <p class="hz-hint" role="status">
        {[from, ...((origin && table?.understood) || [])].join(' ')}
      </p>
      <div class="hz-pair">
        <QuestionFields open={question} settled={changeable} onAnswer={onAnswer} />
      </div>
    </fieldset>
  );
}
