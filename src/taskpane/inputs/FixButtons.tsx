import { createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Remedy } from '../../engine/errors';
import { Button } from '../components/Button';
import { fixesFor, type Fix } from './fixes';
import type { Inputs } from './input';

/** The wizard gives this to all its steps. */
export const FixContext = createContext<{ readonly inputs: Inputs; readonly apply: (fix: Fix) => void }>({
  inputs: {},
  apply: () => undefined,
});

/** A button for each of the `fixes`, and for each way that this wizard has to follow the `remedy`. */
export function FixButtons({
  remedy,
  fixes = [],
}: {
  remedy?: Remedy;
  fixes?: readonly Fix[];
}): VNode | null {
  const { inputs, apply } = useContext(FixContext);
  const offered = [...fixes, ...(remedy ? fixesFor(remedy, inputs) : [])];
  return offered.length === 0 ? null : (
    <div class="hz-row">
      {offered.map((fix) => (
        <Button key={fix.label} look="small" onClick={() => apply(fix)}>
          {fix.label}
        </Button>
      ))}
    </div>
  );
}
