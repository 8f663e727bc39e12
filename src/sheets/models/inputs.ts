// Engine values as the cells of a sheet, written so that no function can mistake them.
import { termText, wholeMonths, type Term } from '../../engine/dates/term';
import type { Format } from '../../functions/runner/result';
import type { Cell } from '../../read/grid';

/** A cell for the sheet, with the format that it is shown in. */
export interface Entry {
  readonly value: Cell;
  readonly format: Format | 'bp';
  /** How a 0 is written in its place, where a bare one would be taken for a blank. */
  readonly zero?: { readonly text: string; readonly format: Format | 'bp' };
  /** The address that it was read from. A mid has two, as "B2,C2", and so has a notional with a factor, as "C2*F2". */
  readonly source?: string;
  /** Set where several rows have the one source, as with a name's recovery. */
  readonly isShared?: boolean;
  /** Other addresses, whose cells must stay as they are for it to hold. */
  readonly restsOn?: readonly string[];
  /** Set once it is linked to its source. `value` is then what this gives. */
  readonly formula?: string;
}

export const BLANK: Entry = { value: null, format: 'text' };

export interface InputField extends Entry {
  readonly label: string;
}

export interface InputColumn {
  readonly header: string;
  readonly entries: readonly Entry[];
  /** What it takes of its source, if not the plain value. Sides and `words` are read alike however they are spelt. */
  readonly takes?: 'words' | 'side' | 'size' | 'signed size' | 'numbering';
  /** Set on labels that the sheet's formulas are built for, and which so cannot follow the source. */
  readonly isFixed?: boolean;
}

/** The column with the address of each entry, where one is known. */
export const sourced = (
  column: InputColumn,
  sources: readonly (string | undefined)[] | undefined,
  isShared?: boolean,
): InputColumn =>
  sources
    ? {
        ...column,
        entries: column.entries.map((entry, row) => ({ ...entry, source: sources[row], isShared })),
      }
    : column;

/** Likewise for columns whose addresses come by row, under `keys` in the columns' order. */
export const sourcedColumns = <Key extends string>(
  sources: readonly Readonly<Record<Key, string>>[] | undefined,
  keys: readonly Key[],
  columns: readonly InputColumn[],
): InputColumn[] =>
  columns.map((column, i) =>
    sourced(
      column,
      sources?.map((row) => row[keys[i]]),
    ),
  );

export interface InputTable {
  readonly title: string;
  readonly columns: readonly InputColumn[];
}

/** Without the last digits' noise, so that 0.0061 is shown and edited as 61. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

export const BASIS_POINTS = 10_000;

export const inBp = (value: number): number => tidy(value * BASIS_POINTS);

export const isDecimalFormat = (format: Entry['format']): boolean =>
  format === 'spread' || format === 'rate' || format === 'probability';

/** A decimal in a table. The functions take a bare 0 for a blank, and refuse a bare 1 or more. */
export const decimalEntry = (value: number, format: Format): Entry => ({
  ...(value === 0 || Math.abs(value) >= 1
    ? { value: `${tidy(value * 100)}%`, format: 'text' }
    : { value, format }),
  ...(Math.abs(value) < 1 && { zero: { text: '0%', format } }),
});

export const amountEntry = (value: number): Entry => ({ value: tidy(value), format: 'amount' });

/** A date, a tenor, or a number of years that is no whole number of months. */
export function termEntry(term: Term): Entry {
  if (typeof term !== 'number') return { value: term.date, format: 'date' };
  return wholeMonths(term) ? { value: termText(term), format: 'text' } : { value: term, format: 'years' };
}

export function numberField(label: string, value: number, format: Format): InputField {
  if (format !== 'spread')
    return {
      label,
      ...(isDecimalFormat(format) && value !== 0 ? decimalEntry(value, format) : { value, format }),
    };
  const { header, entries } = spreadColumn(label, [value]);
  return { label: header, ...entries[0] };
}

export const optionalField = (
  label: string,
  value: number | undefined,
  format: Format,
): InputField | undefined => (value === undefined ? undefined : numberField(label, value, format));

export const termField = (label: string, term: Term): InputField => ({ label, ...termEntry(term) });

export const recoveryField = (recovery: number): InputField =>
  numberField('Recovery', recovery, 'probability');

export const plainColumn = (header: string, values: readonly Cell[], format: Format): InputColumn => ({
  header,
  entries: values.map((value) => ({ value, format })),
});

export const termColumn = (header: string, terms: readonly Term[]): InputColumn => ({
  header,
  entries: terms.map(termEntry),
});

export const decimalColumn = (
  header: string,
  values: readonly number[],
  format: Format = 'rate',
): InputColumn => ({
  header,
  entries: values.map((value) => decimalEntry(value, format)),
});

/** In basis points. A 0, and a column all below 1 bp, say their unit, lest they pass for a blank or decimals. */
export function spreadColumn(header: string, spreads: readonly (number | null)[]): InputColumn {
  const areSmall = spreads.every((spread) => inBp(spread ?? 0) < 1);
  return {
    header: `${header} (bp)`,
    entries: spreads.map((spread): Entry => {
      if (spread === null) return { value: null, format: 'bp' };
      if (spread === 0) return { value: '0bp', format: 'text', zero: { text: '0bp', format: 'bp' } };
      return areSmall
        ? { value: `${inBp(spread)}bp`, format: 'text' }
        : { value: inBp(spread), format: 'bp' };
    }),
  };
}
