// Cells that were taken from the workbook can be retyped there while the wizard holds them.
import { useRef, useState } from 'preact/hooks';
import type { Source } from '../../read/source';
import { usePane } from '../context';
import { uncorrected } from '../inputs/corrections';
import { withEntry, type RangeDraft } from '../inputs/input';
import { draftOf } from '../inputs/drafts';
import type { Flow } from './flow';
import type { AnswerState } from './useAnswers';

/** Cells that are no longer as they were read, and were not simply read again. */
export interface Outdated {
  readonly text: string;
  readonly readAgain?: () => void;
}

export interface SourceCells {
  readonly outdated: readonly Outdated[];
  /** Reads again the ranges that have changed, unless the user has corrected them here. True if it read any. */
  readonly check: () => Promise<boolean>;
}

const contentOf = ({ sheets: [{ values, formats }] }: Source): string => JSON.stringify([values, formats]);

export function useSourceCells({ withCells }: Flow, state: AnswerState): SourceCells {
  const { workbook } = usePane();
  const latest = useRef(state);
  latest.current = state;
  const [outdated, setOutdated] = useState<(Outdated & { key: string; of: RangeDraft })[]>([]);
  // Once it has been undone, the same change is only offered.
  const taken = useRef(new WeakMap<RangeDraft, string>()).current;

  const take = (key: string, draft: RangeDraft): void =>
    state.setAnswers(
      (last) => ({
        ...(withCells?.(last, key, draft) ?? { ...last, ranges: withEntry(last.ranges, key, draft) }),
        rows: withEntry(last.rows, key, undefined),
      }),
      `${draft.address} has changed, and was read again.`,
    );

  async function check(): Promise<boolean> {
    const found: typeof outdated = [];
    let hasRead = false;
    for (const [key, draft] of Object.entries(latest.current.answers.ranges)) {
      const { address } = draft;
      if (!address) continue;
      const of = uncorrected(draft);
      const selection = await workbook.readAgain(address).catch(() => undefined);
      const { ranges, rows } = latest.current.answers;
      if (ranges[key] !== draft) continue;
      if (!selection) {
        found.push({ key, of, text: `${address} cannot be read now. Its cells are used as they were.` });
        continue;
      }
      const fresh = { ...draftOf(selection), address };
      const content = contentOf(fresh.source);
      if (content === contentOf(of.source)) continue;
      if (draft.correction || rows?.[key] || taken.get(of) === content) {
        const text = `${address} has changed since it was read. To read it again replaces what is here.`;
        found.push({ key, of, text, readAgain: () => take(key, fresh) });
        continue;
      }
      taken.set(of, content);
      take(key, fresh);
      hasRead = true;
    }
    setOutdated(found);
    return hasRead;
  }

  const { ranges } = state.answers;
  return {
    outdated: outdated.filter(({ key, of }) => ranges[key] && uncorrected(ranges[key]) === of),
    check,
  };
}
