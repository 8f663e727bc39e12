import { groupsOf } from '../../groups';
import { quoted } from '../../grid';
import type { Cell } from '../../grid';
import { isoText, type Day } from '../../../engine/dates/day';
import { InputError } from '../../../engine/errors';
import { LIMITS } from '../../../engine/limits';
import type { Work } from '../../../engine/work';
import type { Dialogue } from '../../dialogue';
import { counted } from '../../wording';
import { chooseDay } from '../chooseDay';
import { datePlaceOf, entriesOf, type Entry, type Reading } from './entries';
import { unreadable } from '../../files/fileSize';
import { inSteps } from '../../inSteps';
import { keyOfIdentity } from './names';
import { isAbsent } from '../../sheet';
import { keyOfCurve } from './curves';

/** The entries of one day. */
export interface Snapshot {
  readonly entries: readonly Entry[];
  readonly date?: Day;
  readonly isHistory: boolean;
  /** The names of a history that have no quote on that day. */
  readonly unquoted?: readonly string[];
}

function* allEntries(readings: readonly Reading[]): Generator<Entry> {
  for (const reading of readings) yield* entriesOf(reading);
}

function tooMany(most: number, noun: string, advice: string): InputError {
  const fault = `There are over ${counted(most, noun)}, the limit. ${advice}`;
  return new InputError('file', fault, { overLimit: fault });
}

function checkQuoteCount(count: number): void {
  if (count > LIMITS.resultCells) throw tooMany(LIMITS.resultCells, 'quote', 'Split the names.');
}

/** May refuse the number of quotes, which it is told again and again as that grows. */
export type CountCheck = (quotes: number) => void;

/** Stops at the first entry that is over a limit, whatever comes after it. */
function* collected(
  readings: readonly Reading[],
  checkCount: CountCheck | undefined,
  isWanted: (entry: Entry) => boolean,
): Work<Entry[]> {
  const entries: Entry[] = [];
  const names = new Set<string>();
  let quotes = 0;
  yield* inSteps(allEntries(readings), (entry) => {
    if (!isWanted(entry)) return;
    if (entry.identity !== entries.at(-1)?.identity && names.add(keyOfCurve(entry)).size > LIMITS.names)
      throw tooMany(LIMITS.names, 'name', 'Split them.');
    checkQuoteCount(entries.push(entry));
    // A bid, an ask and a mid are one quote.
    if (entry.side !== entries[0].side || isAbsent(entry.cell) || entry.cell === 0) return;
    quotes++;
    checkCount?.(quotes);
    // A name with too many fails alone, unless it is the whole table. Some entries may be settings.
    const most = entry.identity.name === '' ? 2 * LIMITS.quotes : LIMITS.curvePoints;
    if (names.size === 1 && quotes > most) throw tooMany(LIMITS.quotes, 'quote', 'Give a curve fewer.');
  });
  return entries;
}

/** The dates that have quotes, each with an entry, and whether any contract is quoted on two of them. */
function* survey(readings: readonly Reading[]): Work<{ dated: Map<Cell, Entry>; isHistory: boolean }> {
  const dated = new Map<Cell, Entry>();
  const dateOfContract = new Map<string, Cell>();
  let isHistory = false;
  const hasDates = readings.some(({ series }) =>
    series.some(({ dates, quotes }) => dates ?? quotes.heading.date),
  );
  yield* inSteps(hasDates ? allEntries(readings) : [], (entry) => {
    const { date, cell, identity, term } = entry;
    if (date === null) return;
    if (!dated.has(date) && !isAbsent(cell)) dated.set(date, entry);
    if (isHistory) return;
    const contract = `${keyOfIdentity(identity)}\n${'known' in term ? term.known : term.cell}`;
    isHistory = (dateOfContract.get(contract) ?? date) !== date;
    checkQuoteCount(dateOfContract.set(contract, date).size);
  });
  return { dated, isHistory };
}

function* dayOfHistory(
  readings: readonly Reading[],
  dated: Map<Cell, Entry>,
  dialogue: Dialogue,
  checkCount?: CountCheck,
): Work<Snapshot> {
  const dayOfCell = new Map<Cell, Day>();
  for (const [{ dates }, entries] of groupsOf(dated.values(), ({ reading }) => reading))
    dates.meetHistory(entries.map(datePlaceOf));
  for (const [cell, entry] of dated) {
    const day = entry.reading.dates.readQuoted(datePlaceOf(entry));
    if (day !== undefined) dayOfCell.set(cell, day);
  }
  if (dayOfCell.size === 0) throw unreadable('No date in the history has a quote beside it.');
  const date = chooseDay(dayOfCell.values(), 'quotes', dialogue);

  const [present, absent] = [new Set<string>(), new Map<string, string>()];
  const entries = yield* collected(
    readings,
    checkCount,
    ({ date: written, cell, identity, reading, row }) => {
      const day = dayOfCell.get(written);
      const key = keyOfIdentity(identity);
      if (day === date && !isAbsent(cell)) present.add(key);
      else absent.set(key, identity.name);
      if (day !== undefined || isAbsent(cell)) return day === date;
      if (dialogue.isFormula)
        throw unreadable(
          `${quoted(written)} among the dates is not a date. Correct it, or leave that row out.`,
        );
      dialogue.notice('Left out, as their dates cannot be read', reading.table.sheet.rowName(row));
      return false;
    },
  );
  const unquoted = [...absent].filter(([key]) => !present.has(key)).map(([, name]) => name);
  for (const name of unquoted) dialogue.notice(`Left out, with no quote on ${isoText(date)}`, name);
  return {
    entries: entries.filter(({ identity }) => present.has(keyOfIdentity(identity))),
    date,
    isHistory: true,
    unquoted,
  };
}

/** All the entries or, of a history, those of the trade date, else of the latest day before it, else of the latest. */
export function* snapshotOf(
  readings: readonly Reading[],
  dialogue: Dialogue,
  checkCount?: CountCheck,
): Work<Snapshot> {
  const { dated, isHistory } = yield* survey(readings);
  if (isHistory) return yield* dayOfHistory(readings, dated, dialogue, checkCount);
  const [{ dates, margins }] = readings;
  const written = dated.size > 0 ? [...dated.values()].map(datePlaceOf) : margins.date ? [margins.date] : [];
  const date = written.length === 1 ? dates.readIfClear(written[0]) : undefined;
  if (date !== undefined) dialogue.understand(`The quotes are dated ${isoText(date)}.`);
  if (written.length > 1) dialogue.notice('The rows have different dates, and all of them are read.');
  return { entries: yield* collected(readings, checkCount, () => true), date, isHistory };
}
