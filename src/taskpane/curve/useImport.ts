import { useMemo } from 'preact/hooks';
import { widthOf } from '../../read/grid';
import { importing, importQuotes } from '../../read/schemas/quoteSets';
import type { Choices } from '../../read/choices';
import type { ImportResult } from '../../read/layouts/quotes/types';
import type { Source } from '../../read/source';
import { attempt, type Attempt } from '../problem';
import { useWork } from '../useWork';

/** Up to this many are read at once, so that a form does not blink while the user types. */
const FEW_CELLS = 10_000;

const cellCount = ({ sheets }: Source): number =>
  sheets.reduce((count, { values }) => count + values.length * widthOf(values), 0);

/** Undefined without a source, and while a large one is being read. */
export function useImport(source: Source | undefined, choices: Choices): Attempt<ImportResult> | undefined {
  const isLarge = source !== undefined && cellCount(source) > FEW_CELLS;
  const { value, problem, isBusy } = useWork(isLarge ? () => importing(source, choices) : undefined, [
    source,
    choices,
  ]);
  return useMemo(() => {
    if (!isLarge) return source && attempt(() => importQuotes(source, choices));
    if (isBusy) return undefined;
    return problem ? { problem } : value && { value };
  }, [source, choices, isBusy]);
}
