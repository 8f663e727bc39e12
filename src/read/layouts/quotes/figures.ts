// One quote, recovery or coupon. A formula reads each as it reads any argument; the others may go by size.
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { termText, type Term } from '../../../engine/dates/term';
import { inRange, type ReadContext } from '../../context';
import type { Dialogue } from '../../dialogue';
import { unreadable } from '../../files/fileSize';
import { quoted, type Cell } from '../../grid';
import { CellRange } from '../../range';
import { typeOfQuote } from '../../schemas/quotes';
import { parseHeader } from '../../table/header';
import { spread } from '../../values/decimals';
import { asDecimal, bareNumber, unitOfHeader, type Quantity, type Unit } from '../../values/quantity';
import { LEAST_PERCENT_RECOVERY, recovery, complementOf } from '../../values/recovery';
import { DECIMALS_BELOW, LEAST_BASIS_POINTS } from '../../values/units';
import { inCell } from '../../wording';
import type { Entry, Reading } from './entries';
import type { Heading } from './heading';
import { addressIn, type CellPlace } from './places';

export type Setting = 'recovery' | 'coupon';

export interface Written {
  /** A decimal, unless its unit is yet to be settled. */
  readonly value: number;
  /** The unit that it was converted from. */
  readonly unit?: Unit;
  /** The number as it stands, where its own cell shows no unit. */
  readonly bare?: number;
}

/** Each refuses with an `InputError`. */
export interface FigureReader {
  readonly quote: (entry: Entry, term: Term, kind: QuoteKind, rowUnit?: Unit) => Written;
  readonly setting: (setting: Setting, entry: Entry, place: CellPlace, header: string) => number;
}

/** Files head a recovery LGD as often as they do a loss, so it is asked. */
function isLoss(header: string, { reading }: Entry, place: CellPlace, dialogue: Dialogue): boolean {
  if (parseHeader(header).meaning !== 'LGD') return false;
  const cell = addressIn(reading.table.sheet, place, dialogue);
  const answer = dialogue.ask({
    key: 'lgd',
    label: 'LGD holds',
    text: `${quoted(place.cell)}${inCell(cell)}, under ${quoted(header)}, could be the loss or the recovery.`,
    cell,
    answers: [
      { value: 'loss', label: 'The loss: recovery is 1 − LGD' },
      { value: 'recovery', label: 'The recovery' },
    ],
  });
  dialogue.understand(`${quoted(header)} is read as the ${answer}, as you chose.`);
  return answer === 'loss';
}

function bareRecovery(value: number, header: string, dialogue: Dialogue): number | undefined {
  if (value === 0)
    dialogue.notice('A recovery of 0 is read as no recovery at all. Leave the cell blank if it is unknown.');
  if (value <= 1) return value;
  const isHeaded = unitOfHeader(header) === 'percent';
  if (value < LEAST_PERCENT_RECOVERY && !isHeaded) return undefined;
  dialogue.understand('Recoveries above 1 are read as percent.', !isHeaded);
  return asDecimal(value, 'percent');
}

function bareCoupon(value: number, header: string, dialogue: Dialogue): number | undefined {
  if (value < DECIMALS_BELOW) return value;
  const headed = unitOfHeader(header);
  if (headed) return asDecimal(value, headed);
  if (value < LEAST_BASIS_POINTS) return undefined;
  dialogue.understand(`Coupons of ${LEAST_BASIS_POINTS} or more are read as basis points.`, true);
  return asDecimal(value, 'bp');
}

/** For the pane and the command. */
export const fileFigures = (dialogue: Dialogue): FigureReader => ({
  quote(entry, _term, _kind, rowUnit) {
    const quantity = entry.reading.numbers.read(entry);
    if (!quantity)
      throw unreadable(
        `${quoted(entry.cell)} in ${addressIn(entry.reading.table.sheet, entry, dialogue)} is not a number.`,
      );
    const { value, unit } = quantity;
    return unit
      ? quantity
      : { value: rowUnit ? asDecimal(value, rowUnit) : value, unit: rowUnit, bare: value };
  },
  setting(setting, entry, place, header) {
    const { numbers, table } = entry.reading;
    const quantity: Quantity | undefined = numbers.read(place);
    const fromBare = setting === 'recovery' ? bareRecovery : bareCoupon;
    const given =
      (quantity && (quantity.unit ? quantity.value : fromBare(quantity.value, header, dialogue))) ?? NaN;
    const value = isLoss(header, entry, place, dialogue) ? complementOf(given) : given;
    if (value >= 0 && value < 1) return value;
    throw unreadable(
      `The ${setting} ${quoted(place.cell)} in ${addressIn(table.sheet, place, dialogue)} is unclear or out of range. ` +
        `Write it as ${setting === 'recovery' ? '40% or 0.4' : '100bp or 1%'}.`,
    );
  },
});

/** In a formula, a unit in one header holds for the quotes whose own header has none. */
function sharedHeading({ table, series }: Reading): Heading | undefined {
  const read = new Set(series.map(({ quotes }) => quotes));
  const isShared = table.frame.shape === 'across' && !table.frame.isTenorless;
  return table.columns.find(
    (column) =>
      column.heading.unit &&
      (column.role === 'figures'
        ? isShared && read.has(column)
        : column.role !== 'recovery' && column.role !== 'coupon'),
  )?.heading;
}

/** Works out once for each column and kind what would otherwise be worked out for each of a million cells. */
function perColumn<T>(workOut: (entry: Entry, kind: QuoteKind) => T): typeof workOut {
  const known = new Map<Entry['series'], Partial<Record<QuoteKind, T>>>();
  return (entry, kind) => {
    const byKind = known.get(entry.series) ?? {};
    known.set(entry.series, byKind);
    return (byKind[kind] ??= workOut(entry, kind));
  };
}

/** For a formula, given each name's entries and kind. Where kinds are mixed, bp is the spreads' unit only. */
export function formulaFigures(
  curves: readonly Entry[][],
  kinds: readonly QuoteKind[],
  context: ReadContext,
): FigureReader {
  const { dialogue } = context;
  const entries = curves.flat();
  const isMixed = new Set(kinds).size > 1;
  const shared = new Map(
    [...new Set(entries.map(({ reading }) => reading))].map((each) => [each, sharedHeading(each)]),
  );
  function headerOf(entry: Entry, kind: QuoteKind): Pick<Heading, 'text' | 'unit'> {
    const { heading } = entry.series.quotes;
    const { text, unit } = heading.unit
      ? heading
      : (shared.get(entry.reading) ?? { text: 'the title', unit: entry.reading.margins.unit });
    return {
      text,
      unit: isMixed && kind === 'upfront' && unit === 'bp' && heading.kind !== kind ? undefined : unit,
    };
  }
  // Numbers that were given a unit bear each other out across the table. Those without are judged by column.
  const groupOf = perColumn((entry, kind) => {
    const told = headerOf(entry, kind).unit ?? (kind === 'upfront' ? undefined : dialogue.choices.unit);
    return `${kind === 'upfront'} ${told ?? entry.column}`;
  });
  const rowKey = ({ reading, series, row }: Entry): string =>
    `unit ${series.units && reading.table.sheet.at(row, series.units.index)}`;
  const cells = new Map<string, Cell[]>();
  const add = (key: string, { cell }: Entry): unknown => cells.get(key)?.push(cell) ?? cells.set(key, [cell]);
  curves.forEach((curve, i) => {
    for (const entry of curve) {
      add(groupOf(entry, kinds[i]), entry);
      if (entry.series.units) add(rowKey(entry), entry);
    }
  });
  const ranges = new Map<string, CellRange>();
  function rangeOf(group: string, { text, unit }: Pick<Heading, 'text' | 'unit'>): CellRange {
    const key = `${group} ${text}`;
    const range = ranges.get(key) ?? new CellRange(cells.get(group) ?? [], { ...parseHeader(text), unit });
    ranges.set(key, range);
    return range;
  }
  const columnRange = perColumn((entry, kind) => rangeOf(groupOf(entry, kind), headerOf(entry, kind)));
  const termTexts = new Map<Term, string>();
  const textOf = (term: Term): string =>
    termTexts.get(term) ?? (termTexts.set(term, termText(term)).get(term) as string);

  return {
    quote(entry, term, kind, rowUnit) {
      const bare = bareNumber(entry.cell);
      if (rowUnit === 'decimal' && bare !== undefined) return { value: bare, unit: rowUnit };
      const range =
        rowUnit && rowUnit !== 'decimal'
          ? rangeOf(rowKey(entry), { text: entry.series.units?.heading.text ?? '', unit: rowUnit })
          : columnRange(entry, kind);
      const value = typeOfQuote(kind).read(
        entry.cell,
        inRange({ ...context, argument: textOf(term) }, range),
      );
      const scale = Math.abs((bare ?? value) / value);
      return { value, unit: scale > 1000 ? 'bp' : scale > 10 ? 'percent' : 'decimal', bare };
    },
    setting(setting, entry, place, header) {
      const isRecovery = setting === 'recovery';
      const meaning = !isRecovery ? 'Coupon' : isLoss(header, entry, place, dialogue) ? 'LGD' : 'Recovery';
      const range = new CellRange([], { ...parseHeader(header), meaning, mentions: [meaning] });
      const own = inRange({ ...context, argument: isRecovery ? 'Recovery' : 'Coupon' }, range);
      return (isRecovery ? recovery : spread).read(place.cell, own);
    },
  };
}
