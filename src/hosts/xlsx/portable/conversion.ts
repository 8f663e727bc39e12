// Decides which calls are live and which frozen, and writes the working sheet for both.
import type { Work } from '../../../engine/work';
import { NoLiveForm } from '../../../sheets/native/workings';
import type { DefinedName } from '../../contents';
import { faultAt, RECALCULATE, type CallingCell } from './callingCells';
import { faultInFreezing, frozenCell, type Frozen } from './frozenCell';
import { liveCell, liveName, OUT_OF_DATE, reasonAgainst } from './liveCell';
import type { Replacement } from './newCells';
import type { Reach } from './reach';
import type { Fault } from './refusal';
import type { StoredBook } from './storedBook';
import type { StyleSheet } from './styleSheet';
import { TOO_LARGE, WorkingSheet } from './workingSheet';

export interface Conversion {
  /** Absent from a copy of values. */
  readonly working?: WorkingSheet;
  readonly live: ReadonlyMap<CallingCell, Replacement>;
  /** In a copy of values they have only their reason. */
  readonly frozen: ReadonlyMap<CallingCell, Partial<Frozen> & { readonly reason: string }>;
  /** The formulas of those names that call the add-in and can be live. */
  readonly names: ReadonlyMap<DefinedName, string>;
}

export const asValues = (cells: readonly CallingCell[]): Conversion => ({
  live: new Map(),
  frozen: new Map(cells.map((cell) => [cell, { reason: 'values only' }])),
  names: new Map(),
});

export function* converting(
  book: StoredBook,
  styles: StyleSheet,
  cells: readonly CallingCell[],
  callingNames: ReadonlyMap<DefinedName, Reach>,
  faults: Fault[],
): Work<Conversion> {
  const reasons = new Map<CallingCell | DefinedName, string | undefined>();
  for (const cell of cells) reasons.set(cell, reasonAgainst(cell.reach));
  for (const [name, reach] of callingNames) reasons.set(name, reasonAgainst(reach));

  // A failure leaves workings that nothing reads, so the sheet is begun again without it.
  for (;;) {
    const working = new WorkingSheet({ sheetNames: book.sheetNames, definedNames: [] }, styles);
    let hasFailed = false;
    let isFull = false;
    const attempt = <K extends CallingCell | DefinedName, T>(
      key: K,
      done: Map<K, T>,
      write: () => T,
    ): void => {
      if (reasons.get(key)) return;
      const before = working.sheet.cellCount;
      try {
        if (isFull) throw new NoLiveForm(TOO_LARGE);
        done.set(key, write());
      } catch (error) {
        if (!(error instanceof NoLiveForm)) throw error;
        reasons.set(key, error.problem);
        hasFailed = true;
        // What failed makes room for others when it is left out.
        isFull ||= error.problem === TOO_LARGE && before > working.mostCells / 2;
      }
    };
    const [live, names] = [new Map<CallingCell, Replacement>(), new Map<DefinedName, string>()];
    for (const cell of cells) {
      const before = working.sheet.cellCount;
      attempt(cell, live, () => liveCell(book, working, cell));
      if (!isFull && working.sheet.cellCount > before && reasons.get(cell) === TOO_LARGE) break;
      yield;
    }
    const isWhole = cells.every((cell) => live.has(cell) || reasons.get(cell));
    for (const [name, reach] of isWhole ? callingNames : [])
      attempt(name, names, () => liveName(book, working, name, reach));
    if (!hasFailed)
      return { working, live, names, frozen: yield* freezing(book, working, cells, reasons, faults) };
  }
}

function* freezing(
  book: StoredBook,
  working: WorkingSheet,
  cells: readonly CallingCell[],
  reasons: ReadonlyMap<CallingCell | DefinedName, string | undefined>,
  faults: Fault[],
): Work<Conversion['frozen']> {
  const frozen = new Map<CallingCell, Frozen & { reason: string }>();
  working.mostCells = Infinity;
  for (const cell of cells) {
    const reason = reasons.get(cell);
    if (!reason) continue;
    const isStale = reason === OUT_OF_DATE && book.isCalculatedManually;
    const written = isStale
      ? faultAt(cell, 'is out of date', RECALCULATE)
      : (faultInFreezing(cell, reason) ?? frozenCell(book, working, cell));
    if ('remedy' in written) faults.push(written);
    else frozen.set(cell, { ...written, reason });
    yield;
  }
  return frozen;
}
