import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Question } from '../../read/choices';
import { Button } from '../components/Button';
import { TextField } from '../components/fields';

const MOST_SHOWN = 200;
/** Fewer can be taken in at a glance. */
const WORTH_A_SEARCH = 8;

interface TickListProps {
  readonly question: Question & { readonly answer?: string };
  readonly onAnswer: (answer: string) => void;
}

/** A question that takes any number of its answers. */
export function TickList({ question: { label, answers, answer }, onAnswer }: TickListProps): VNode {
  const [search, setSearch] = useState('');
  const ticked = new Set(answer?.split('\n'));
  const found = answers.filter((each) => each.label.toLowerCase().includes(search.trim().toLowerCase()));
  function tick(some: Question['answers'], isOn: boolean): void {
    const changed = new Set(some.map(({ value }) => value));
    const kept = answers.filter(({ value }) => (changed.has(value) ? isOn : ticked.has(value)));
    onAnswer(kept.map(({ value }) => value).join('\n'));
  }
  const count = answers.filter(({ value }) => ticked.has(value)).length;
  return (
    <fieldset class="hz-stack hz-tight hz-wide">
      <legend>{label}</legend>
      {answers.length > WORTH_A_SEARCH && (
        <TextField label="Find a name" value={search} onChange={setSearch} />
      )}
      <div class="hz-row">
        <Button look="small" onClick={() => tick(found, true)}>
          Tick these
        </Button>
        <Button look="small" onClick={() => tick(found, false)}>
          Untick these
        </Button>
        <span class="hz-hint">
          {count.toLocaleString('en-US')} of {answers.length.toLocaleString('en-US')}
        </span>
      </div>
      <div class="hz-scroll hz-ticks">
        {found.slice(0, MOST_SHOWN).map((each) => (
          <label key={each.value}>
            <input
              type="checkbox"
              checked={ticked.has(each.value)}
              onChange={({ currentTarget }) => tick([each], currentTarget.checked)}
            />
            {each.label}
          </label>
        ))}
      </div>
      {found.length > MOST_SHOWN && (
        <p class="hz-hint">The first {MOST_SHOWN} are listed. Find the others by name.</p>
      )}
    </fieldset>
  );
}
