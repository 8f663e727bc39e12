import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { defaultProbability } from '../../engine/curves/curve';
import { TextField } from '../components/fields';
import { Message } from '../components/Message';
import { counted, figure } from '../figures';
import type { FittedQuote } from '../../sheets/models/curve/fit';
import type { NameFit } from '../../sheets/models/curve/fitNames';

const MOST_SHOWN = 200;

interface NameListProps {
  readonly outcomes: readonly NameFit[];
  readonly shown: number;
  readonly onShow: (index: number) => void;
  readonly picked: ReadonlySet<string>;
  readonly onPick: (picked: ReadonlySet<string>) => void;
}

/** Which names fitted, those that did not coming first. */
export function NameList({ outcomes, shown, onShow, picked, onPick }: NameListProps): VNode {
  const [query, setQuery] = useState('');
  const failures = outcomes.filter(({ fit }) => !fit).length;
  const matches = outcomes
    .map((outcome, index) => ({ ...outcome, index }))
    .filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()))
    .sort((a, b) => Number(!b.fit) - Number(!a.fit));
  // A standard 5Y contract runs to its roll date, and the summary sheet gives the figure for that day.
  const isFive = ({ label }: FittedQuote): boolean => label === '5Y';
  const fiveYears = outcomes.find(({ fit }) => fit?.points.some(isFive))?.fit?.points.find(isFive);
  const toggle = (name: string): void =>
    onPick(new Set(picked.has(name) ? [...picked].filter((other) => other !== name) : [...picked, name]));

  return (
    <>
      <Message tone={failures > 0 ? 'warning' : 'success'}>
        {failures > 0
          ? `${(outcomes.length - failures).toLocaleString('en-US')} of ${counted(outcomes.length, 'name')} fitted. Choose one that did not, to see why and correct it.`
          : `All ${counted(outcomes.length, 'name')} fitted.`}
      </Message>
      <TextField
        label="Find a name"
        value={query}
        onChange={setQuery}
        hint={
          matches.length > MOST_SHOWN
            ? `The first ${MOST_SHOWN} of ${counted(matches.length, 'name')}.`
            : undefined
        }
      />
      <div class="hz-scroll hz-names">
        <table class="hz-table" aria-label="Names">
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th scope="col">{fiveYears ? '5Y default probability' : 'Default in 5 years'}</th>
              <th scope="col">Full table</th>
            </tr>
          </thead>
          <tbody>
            {matches.slice(0, MOST_SHOWN).map(({ name, fit, index }) => (
              <tr key={index}>
                <th scope="row">
                  <button type="button" aria-current={index === shown} onClick={() => onShow(index)}>
                    {name || 'Unnamed'}
                  </button>
                </th>
                <td class={fit ? undefined : 'hz-problem'}>
                  {fit
                    ? figure(defaultProbability(fit.calibration.hazard, fiveYears?.time ?? 5), 'probability')
                    : 'Not fitted'}
                </td>
                <td>
                  {fit && (
                    <input
                      type="checkbox"
                      aria-label={`Full table of ${name}`}
                      checked={picked.has(name)}
                      onChange={() => toggle(name)}
                    />
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
