// What lists of trades and of loans share: a row per position, each of which fails alone.
import { attempt } from '../../engine/book/figures';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { overLimit, refusal, type ReadContext, type ValueType } from '../context';
import { Doubt } from '../doubt';
import { isBlankOrZero, quoted, type Cell } from '../grid';
import { currencyOfAmount, currencyOfSign } from '../values/money';
import { inCell } from '../wording';
import type { FoundColumn, FoundTable } from './findTable';
import { parseHeader } from './header';
import type { ColumnSchema } from './schema';

/** In English, German, French, Italian, Spanish, Portuguese, Dutch, Japanese and Chinese. */
const TOTAL =
  /\b(sub)?tota(l[esi]?|les|al|ux)\b|summe\b|\b(ins)?gesamt|^\W*(net|sum|somm[ae]|s[ou]ma)(\W+[a-z]{3})?\W*$|[合小総总][計计]/i;

/** The currency that an amount names, in its cell or else in its header. */
export const currencyOfRow = ({ cells, header }: FoundColumn, row: number): string | undefined =>
  currencyOfAmount(cells[row]) ?? parseHeader(header.text).currency ?? currencyOfSign(header.text);

/** A doubt is put to the user, and any other fault fails only its position. */
export function orFault<T>(read: () => T): T | InputError {
  const value = attempt(read);
  if (value instanceof Doubt) throw value;
  return value;
}

/** The cells of a list. A fault names the column, and the cell where its address is known. */
export class PositionList<Key extends string> {
  private readonly ids = new Set<string>();

  constructor(
    readonly table: FoundTable<Key>,
    private readonly schema: Readonly<Record<Key, ColumnSchema>>,
    /** What each row is. */
    private readonly noun: 'trade' | 'loan',
    readonly context: ReadContext,
  ) {}

  cellAt(key: Key, row: number): Cell {
    return this.table.columns[key]?.cells[row] ?? null;
  }

  addressAt(key: Key, row: number): string | undefined {
    return this.table.columns[key]?.context.range?.provenance?.addressAt(row);
  }

  /** `problem` follows the column's name. */
  fault(key: Key, row: number, problem: string, Kind = InputError): InputError {
    const cell = this.addressAt(key, row);
    return new Kind(this.context.argument, `${this.schema[key].label}${inCell(cell)}${problem}`, { cell });
  }

  /** Reads a column's filled cells, each distinct one once, since most repeat from row to row. */
  reader<T>(key: Key, type: ValueType<T>): (row: number) => T {
    const known = new Map<Cell, T>();
    return (row) => {
      const cell = this.cellAt(key, row);
      try {
        if (!known.has(cell))
          known.set(cell, type.read(cell, (this.table.columns[key] as FoundColumn).context));
        return known.get(cell) as T;
      } catch (error) {
        // The pane and the command can have a question answered for the whole column.
        if (!(error instanceof InputError) || (error instanceof Doubt && !this.context.dialogue.isFormula))
          throw error;
        throw this.fault(key, row, `: ${error.problem}`);
      }
    };
  }

  /** The rows that hold positions: not those that are empty, nor one whose `labelsOf` call it a total. */
  rows(amounts: Key, labelsOf: (row: number, read: readonly Cell[]) => readonly Cell[]): number[] {
    const { table, noun, context } = this;
    const keys = Object.keys(table.columns) as Key[];
    const isPosition = (row: number): boolean => {
      const read = keys.map((key) => this.cellAt(key, row));
      const label = labelsOf(row, read).find((cell) => TOTAL.test(String(cell)));
      if (label === undefined) return !read.every((cell) => isBlankOrZero(cell) || cell === '-');
      const address = this.addressAt(keys[read.indexOf(label)] ?? amounts, row);
      context.dialogue.notice('Left out, as they sum up the other rows', `${address} (${quoted(label)})`);
      return false;
    };
    const rows: number[] = [];
    for (let row = 0; row < table.height; row++) {
      if (isPosition(row) && rows.push(row) > LIMITS.positions) {
        const fault = `has too many ${noun}s; the limit is ${LIMITS.positions.toLocaleString('en-US')}. Split the book.`;
        throw overLimit(context, LIMITS.positions, `${noun}s`, fault);
      }
    }
    if (rows.length === 0) throw refusal(context, `has a header, but no ${noun}s under it.`);
    return rows;
  }

  /** The Id given, else the position's number from 1; and a remark if an earlier one had it. */
  identify(given: Cell, index: number): { id: string | number; remark?: string } {
    if (isBlankOrZero(given)) return { id: index + 1 };
    const { ids, noun, context } = this;
    const id = typeof given === 'number' ? given : String(given);
    if (ids.size < ids.add(String(id).trim()).size) return { id };
    context.dialogue.notice(`Each of these Ids is on several ${noun}s, and all are counted`, quoted(given));
    return { id, remark: `The Id ${quoted(given)} is repeated, and each of its ${noun}s is counted.` };
  }
}
