import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isDecimalFormat, type Entry } from '../../sheets/models/inputs';
import { SelectField } from '../components/fields';
import { Message } from '../components/Message';
import { Table } from '../components/Table';
import { counted, figure, plain } from '../figures';
import type { ColumnChoices, RangeDraft, RangeInput } from './input';
import { UNIT_CHOICES } from './QuestionFields';
import { draftFrom } from './rangeCells';
import type { ColumnReading } from './readColumn';
import { readRange } from './readRange';
import { SourcePicker } from './SourcePicker';

function shown({ value, format }: Entry): string {
  if (typeof value !== 'number' || format === 'date') return figure(value, 'date');
  return isDecimalFormat(format) ? `${plain(value * 100, 6)}%` : plain(value, Math.abs(value) < 1e8 ? 8 : 15);
}

interface ColumnProps {
  readonly column: ColumnReading;
  /** Empty where there is nothing to choose between. */
  readonly candidates: readonly string[];
  readonly onChange: (choices: ColumnChoices) => void;
}

const ColumnControls = ({ column, candidates, onChange }: ColumnProps): VNode => (
  <>
    {candidates.length > 0 && (
      <SelectField
        label={`${column.spec.label} from`}
        value={column.index}
        choices={candidates.map((label, value) => ({ value, label }))}
        onChange={(index) => onChange({ index, meaning: undefined, unit: undefined })}
      />
    )}
    {column.spec.meanings && (
      <SelectField
        label="The values are"
        value={column.meaning}
        choices={Object.keys(column.spec.meanings.formats).map((value) => ({ value, label: value }))}
        onChange={(meaning) => onChange({ meaning })}
      />
    )}
    {column.needsUnit && (
      <SelectField
        label={`Unit of ${column.spec.label.toLowerCase()}`}
        value={column.unit}
        choices={UNIT_CHOICES}
        onChange={(unit) => onChange({ unit })}
      />
    )}
  </>
);

interface RangeFieldProps {
  readonly input: RangeInput;
  readonly draft: RangeDraft;
  readonly problem?: string;
  /** Undefined brings back the example. */
  readonly onChange: (draft: RangeDraft | undefined) => void;
}

/** A range from the selection, pasted text, a file or the example, shown as it was understood. */
export function RangeField({ input, draft, problem, onChange }: RangeFieldProps): VNode {
  const reading = useMemo(() => readRange(input, draft), [input, draft]);
  const { header, rows, columns, candidates, notice, question, tableCount = 1 } = reading;
  const { book, origin, table = 0 } = draft;
  const isChoosable = draft.cells !== input.example && candidates.length > 1;
  const choose = (label: string, choices: ColumnChoices): void =>
    onChange({ ...draft, columns: { ...draft.columns, [label]: { ...draft.columns?.[label], ...choices } } });
  return (
    <fieldset class="hz-stack hz-tight hz-wide">
      <legend>{input.label}</legend>
      {input.hint && <p class="hz-hint">{input.hint}</p>}
      <SourcePicker
        label={input.label}
        onSource={(source, origin) => onChange(draftFrom(source, origin))}
        onExample={() => onChange(undefined)}
      />
      {(question ?? problem) && (
        <Message tone={question ? 'warning' : 'error'}>{question ?? problem}</Message>
      )}
      {book && (
        <SelectField
          label="Sheet"
          value={book.index}
          choices={book.sheets.map(({ name }, value) => ({ value, label: name }))}
          onChange={(index) =>
            onChange({ cells: book.sheets[index].cells, origin, book: { ...book, index } })
          }
        />
      )}
      {tableCount > 1 && (
        <SelectField
          label="Table"
          value={table}
          choices={Array.from({ length: tableCount }, (_, value) => ({
            value,
            label: `${value + 1} of ${tableCount}`,
          }))}
          onChange={(index) => onChange({ ...draft, table: index })}
        />
      )}
      {columns.length > 0 && (
        <div class="hz-pair">
          {columns.map((column) => (
            <ColumnControls
              key={column.spec.label}
              column={column}
              candidates={isChoosable ? candidates : []}
              onChange={(choices) => choose(column.spec.label, choices)}
            />
          ))}
        </div>
      )}
      {draft.notices?.map((text) => (
        <Message tone="info">{text}</Message>
      ))}
      <Table label={`${input.label} as read`} header={header} rows={rows} cellText={shown} />
      <p class="hz-hint">
        {counted(rows.length, 'row')} from {origin}. {notice}
      </p>
    </fieldset>
  );
}
