import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { QuoteKind } from '../../engine/cds/calibrate';
import { termText } from '../../engine/dates/term';
import { sourceFromText } from '../../read/files/source';
import type { Choices } from '../../read/choices';
import type { QuoteSet } from '../../read/layouts/quotes/types';
import type { Source } from '../../read/source';
import { Button } from '../components/Button';
import { SelectField, TextField, type Choice } from '../components/fields';
import { Message } from '../components/Message';
import { Table } from '../components/Table';
import { figure } from '../figures';
import { QuestionFields, UNIT_CHOICES } from '../inputs/QuestionFields';
import { PASTED, SourcePicker } from '../inputs/SourcePicker';
import { attempt } from '../problem';
import { EMPTY_DRAFT, EXAMPLE_DRAFT, type Quotes } from './quoteDraft';
import { QuoteTable } from './QuoteTable';
import type { CurveInputs } from './useCurveInputs';

const KIND_CHOICES: readonly Choice<QuoteKind>[] = [
  { value: 'par', label: 'Par spreads' },
  { value: 'quoted', label: 'Quoted spreads' },
  { value: 'upfront', label: 'Upfronts' },
];

const MOST_NOTICES = 4;

function Notices({ notices }: { notices: readonly string[] }): VNode {
  const paragraphs = notices.map((notice) => <p>{notice}</p>);
  return (
    <Message tone="warning">
      {paragraphs.slice(0, MOST_NOTICES)}
      {notices.length > MOST_NOTICES && (
        <details>
          <summary>{notices.length - MOST_NOTICES} more</summary>
          {paragraphs.slice(MOST_NOTICES)}
        </details>
      )}
    </Message>
  );
}

function NameTable({ sets, kind }: Quotes): VNode {
  const cellsOf = ({ name, terms, quotes, problem }: QuoteSet): string[] => {
    if (problem || terms.length === 0) return [name, 'Cannot be read', ''];
    const middle = Math.max(terms.indexOf(5), 0);
    const span = [...new Set([terms[0], terms[terms.length - 1]].map(termText))].join(' to ');
    return [
      name,
      span,
      `${termText(terms[middle])}: ${figure(quotes[middle], kind === 'upfront' ? 'rate' : 'spread')}`,
    ];
  };
  return (
    <Table
      label="Names as read"
      header={['Name', 'Terms', 'A quote']}
      rows={sets.map(cellsOf)}
      cellText={String}
    />
  );
}

export function QuotesStep({ draft, setDraft, quotes }: CurveInputs): VNode {
  const { imported, question, problem, sets } = quotes;
  const [pasteProblem, setPasteProblem] = useState<string>();
  const notices = [...new Set([...(draft.source?.notices ?? []), ...(imported?.notices ?? [])])];
  const load = (source: Source, origin: string): void => setDraft(() => ({ ...EMPTY_DRAFT, source, origin }));
  // Corrections outlive a change of unit or kind, but not one that brings other cells.
  const choose = (key: keyof Choices, value: string): void =>
    setDraft((last) => ({
      ...last,
      choices: { ...last.choices, [key]: value },
      edits: key === 'unit' || key === 'quote' ? last.edits : {},
    }));

  return (
    <>
      <SourcePicker label="Quotes" onSource={load} onExample={() => setDraft(() => EXAMPLE_DRAFT)}>
        {draft.source && (
          <Button look="small" onClick={() => setDraft(() => EMPTY_DRAFT)}>
            Clear
          </Button>
        )}
      </SourcePicker>
      <p class="hz-hint" role="status">
        {draft.source
          ? `From ${draft.origin}. ${imported?.understood.join(' ') ?? ''}`
          : 'Take the quotes of one name or many from any of these, or type them below.'}
      </p>
      {(problem ?? pasteProblem) && <Message tone="error">{problem ?? pasteProblem}</Message>}
      {notices.length > 0 && <Notices notices={notices} />}
      <div class="hz-pair">
        <QuestionFields
          open={question}
          settled={imported?.settled}
          onAnswer={({ key, answer }) => choose(key, answer)}
        />
        {!draft.source && (
          <SelectField
            label="Unit"
            value={quotes.unit}
            choices={UNIT_CHOICES}
            onChange={(unit) => choose('unit', unit)}
          />
        )}
        {sets.length > 0 && (
          <SelectField
            label="Quoted as"
            value={quotes.kind}
            choices={KIND_CHOICES}
            onChange={(kind) => choose('quote', kind)}
          />
        )}
        {sets.length === 1 && (
          <TextField
            label="Name (optional)"
            isWide
            value={draft.name ?? sets[0].name}
            onChange={(name) => setDraft((last) => ({ ...last, name }))}
          />
        )}
      </div>
      {sets.length > 1 && <NameTable {...quotes} />}
      {sets.length === 1 && (
        <QuoteTable
          quotes={quotes}
          index={0}
          onChange={(rows) => setDraft((last) => quotes.withRows(last, 0, rows))}
          onPasteCells={(text) =>
            setPasteProblem(attempt(() => load(sourceFromText(text), PASTED)).problem?.text)
          }
        />
      )}
    </>
  );
}
