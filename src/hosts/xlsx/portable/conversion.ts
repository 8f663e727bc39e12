// Decides which calls are live and which frozen, and writes the working sheet for both.
import type { Work } from '../../../engine/work';
import { NoLiveForm } from '../../../sheets/native/workings';
import type { DefinedName } from '../../contents';
import type { CallingCell } from './callingCells';
import { faultInFreezing, frozenCell, type Frozen } from './frozenCell';
import { liveCell, liveName, reasonAgainst } from './liveCell';
import type { Replacement } from './newCells';
import type { Reach } from './reach';
import type { Fault } from './refusal';
import { spareRowsOf } from './spareRows';
import type { StoredBook } from './storedBook';
import { WorkingSheet } from './workingSheet';

export interface Conversion {
  /** Absent from a copy of values. */
  readonly working?: WorkingSheet;
  readonly live: ReadonlyMap<CallingCell, Replacement>;
  /** In a copy of values they have only their reason. */
  readonly frozen: ReadonlyMap<CallingCell, Partial<Frozen> & { readonly reason: string }>;
  /** The formulas of those names that call the add-in and can be live. */
  readonly names: ReadonlyMap<DefinedName, string>;
  /** Of the cells that can be neither live nor frozen. */
  readonly faults: readonly Fault[];
}

/** Why a cell or a name is not live. */
type Reasons = Map<CallingCell | DefinedName, string>;

export const asValues = (cells: readonly CallingCell[]): Conversion => ({
  live: new Map(),
  frozen: new Map(cells.map((cell) => [cell, { reason: 'values only' }])),
  names: new Map(),
  faults: [],
});

/** Writes those that have no reason against them, and adds the reasons of those that fail, which leave no workings. */
function* attempting<K extends CallingCell | DefinedName, T>(
  working: WorkingSheet,
  keys: Iterable<K>,
  reasons: Reasons,
  write: (key: K) => Work<T>,
): Work<Map<K, T>> {
  const written = new Map<K, T>();
  for (const key of keys) {
    const takeBack = working.checkpoint();
    try {
      if (!reasons.has(key)) written.set(key, yield* write(key));
    } catch (error) {
      if (!(error instanceof NoLiveForm)) throw error;
      takeBack();
      reasons.set(key, error.problem);
    }
    yield;
  }
  return written;
}

export function* converting(
  book: StoredBook,
  cells: readonly CallingCell[],
  callingNames: ReadonlyMap<DefinedName, Reach>,
  mostCells?: number,
): Work<Conversion> {
  const reasons: Reasons = new Map();
  for (const [key, reach] of [...cells.map((cell) => [cell, cell.reach] as const), ...callingNames]) {
    const reason = reasonAgainst(reach);
    if (reason) reasons.set(key, reason);
  }
  const spare = yield* spareRowsOf(book, cells);
  const working = new WorkingSheet(book, mostCells);
  const live = yield* attempting(working, cells, reasons, (cell) =>
    liveCell(book, working, cell, spare.get(cell)),
  );
  const names = yield* attempting(working, callingNames.keys(), reasons, (name) =>
    liveName(book, working, name),
  );
  return { working, live, names, ...(yield* freezing(book, working, cells, reasons)) };
}

function* freezing(
  book: StoredBook,
  working: WorkingSheet,
  cells: readonly CallingCell[],
  reasons: Reasons,
): Work<Pick<Conversion, 'frozen' | 'faults'>> {
  const frozen = new Map<CallingCell, Frozen & { reason: string }>();
  const faults: Fault[] = [];
  working.mostCells = Infinity;
  for (const cell of cells) {
    const reason = reasons.get(cell);
    if (!reason) continue;
    const written = faultInFreezing(cell, reason) ?? frozenCell(book, working, cell);
    if ('remedy' in written) faults.push(written);
    else frozen.set(cell, { ...written, reason });
    yield;
  }
  return { frozen, faults };
}
