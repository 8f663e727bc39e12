import type { QuoteKind } from '../../../engine/cds/calibrate';
import { maturityDate } from '../../../engine/cds/contract';
import { termText, type Term } from '../../../engine/dates/term';
import { brief, InputError } from '../../../engine/errors';
import { LIMITS } from '../../../engine/limits';
import type { Side } from '../../choices';
import type { Dialogue } from '../../dialogue';
import { Doubt } from '../../doubt';
import { keyOf, quoted, type Cell } from '../../grid';
import { isAbsent, isNumber } from '../../sheet';
import type { Unit } from '../../values/quantity';
import { parseTenor } from '../../values/tenor';
import { inCell } from '../../wording';
import type { Column } from './columns';
import type { Entry } from './entries';
import type { FigureReader, Setting, Written } from './figures';
import { kindNamed, labelOf, unitNamed } from './labels';
import { addressIn, type CellPlace, type Position } from './places';
import { settingsWithin } from './margins';
import { contractMonthIn, notATerm, isYear } from '../../values/terms';
import type { UnreadQuote } from './types';

export interface DraftQuote extends Written {
  readonly term: Term;
  readonly side?: Side;
  readonly entry: Entry;
}

export const addressOf = ({ reading }: Entry, { row, column }: Position): string =>
  reading.table.sheet.address(row, column);

/** What another column holds in an entry's row. */
export const cellBeside = ({ reading, row }: Entry, column?: Column): Cell =>
  column ? reading.table.sheet.at(row, column.index) : null;

/** A tenor from a header, or else the term as its cell has it. */
const termLabel = ({ term }: Entry): string | undefined =>
  'known' in term ? termText(term.known) : term.cell?.toString();

/** A row such as Recovery, among a column of terms. */
const rowLabelOf = ({ term }: Entry): string | undefined =>
  'known' in term ? undefined : labelOf(term.cell);

/** The kind of quote by its row, else its header, else a title. */
export function kindOf(entry: Entry): QuoteKind {
  const { kind, series } = entry.series.quotes.heading;
  const headed = kind === 'par' && !/spr|par/.test(series) ? (entry.reading.margins.kind ?? kind) : kind;
  return entry.kind ?? kindNamed(cellBeside(entry, entry.series.kinds)) ?? headed;
}

/** The entries that say what kind of quote a name has. A type may be written only on its first row. */
export function kindsOf(entries: readonly Entry[]): Set<QuoteKind> {
  const filled = entries.filter((entry) => !isAbsent(entry.cell) && !rowLabelOf(entry));
  const typed = filled.filter((entry) => cellBeside(entry, entry.series.kinds) !== null);
  return new Set((typed.length > 0 ? typed : filled).map(kindOf));
}

/** One name's cells, read but for the unit of its quotes, which may depend on all the names. */
export class Draft {
  readonly quotes: DraftQuote[] = [];
  readonly settings: Partial<Record<Setting, number>> = {};
  settingSources?: Partial<Record<Setting, string>>;
  /** What the notices say of this name, without their addresses. */
  readonly remarks = new Set<string>();
  /** The first thing found wrong. */
  problem?: string;
  readonly unread: UnreadQuote[] = [];
  private readonly gaps: Entry[] = [];

  constructor(
    entries: readonly Entry[],
    readonly kind: QuoteKind,
    private readonly figures: FigureReader,
    private readonly dialogue: Dialogue,
  ) {
    let unitCell: Cell = null;
    for (const entry of entries) {
      unitCell = cellBeside(entry, entry.series.units) ?? unitCell;
      if (!rowLabelOf(entry)) this.attempt(() => this.addQuote(entry, unitCell));
    }
    for (const setting of kind === 'par' ? (['recovery'] as const) : (['recovery', 'coupon'] as const))
      this.attempt(() => this.addSettings(setting, entries));
  }

  /** The terms left with no quote, on either side. */
  skippedTerms(): string[] {
    const terms = new Set(this.gaps.flatMap((entry) => termLabel(entry) ?? []));
    if (terms.size > 0) for (const { entry } of this.quotes) terms.delete(termLabel(entry) ?? '');
    return [...terms];
  }

  remark(sentence: string, entry: Entry): void {
    this.dialogue.notice(sentence, addressOf(entry, entry));
    this.remarks.add(`${sentence}: ${termLabel(entry)}.`);
  }

  /** " in B7", where the address is known. */
  where(entry: Entry, place: Position = entry): string {
    return inCell(addressIn(entry.reading.table.sheet, place, this.dialogue));
  }

  /** A refusal fails this name alone. A question is about them all, unless it is a formula's about one figure. */
  private attempt(read: () => void): void {
    try {
      read();
    } catch (error) {
      const { isFormula } = this.dialogue;
      const isOwn = !(error instanceof Doubt) || (isFormula && /unit|decimalMark/.test(error.question.key));
      if (!(error instanceof InputError) || !isOwn) throw error;
      this.problem ??= isFormula && error.argument !== 'file' ? error.message : error.problem;
    }
  }

  private skip(entry: Entry, reason: string): void {
    this.gaps.push(entry);
    if (!this.dialogue.isFormula) this.dialogue.notice(reason, addressOf(entry, entry));
  }

  private addQuote(entry: Entry, unitCell: Cell): void {
    const { cell, side, series } = entry;
    const { isFormula, choices } = this.dialogue;
    if (isAbsent(cell)) return this.skip(entry, 'Terms with no quote are skipped');
    this.checkOverflow(entry);
    const rowUnit = unitNamed(unitCell);
    if (!rowUnit) this.checkUnknown(entry, series.units, 'a unit. Use bp, % or decimal');
    if (!choices.quote && entry.kind !== 'upfront' && !kindNamed(cellBeside(entry, series.kinds)))
      this.checkUnknown(entry, series.kinds, 'a kind of quote. Use Spread, Quoted spread or Upfront');
    const term = this.termOf(entry);
    if (term === undefined) return this.keepUnread(entry, termLabel(entry) ?? '');
    if (
      term === 0 &&
      (choices.tradeDate === undefined || maturityDate(0, choices.tradeDate) <= choices.tradeDate)
    )
      return this.remark('Left out, as a 0M contract has no time to run', entry);
    const written = this.figureOf(entry, term, rowUnit);
    // A formula's blanks of 0 are gone already, and what is left is a true zero, unless it is a bid or an ask.
    if (written.value === 0 && this.kind !== 'upfront' && (!isFormula || side === 'bid' || side === 'ask'))
      return this.skip(entry, 'Spreads of 0 are taken for blanks');
    if (written.value < 0 && this.kind !== 'upfront')
      this.problem ??= `The spread ${quoted(cell)}${this.where(entry)} is negative.`;
    const { value, unit, bare } = written;
    this.quotes.push({ value, unit, bare, term, side, entry });
  }

  private figureOf(entry: Entry, term: Term, rowUnit: Unit | undefined): Written {
    try {
      return this.figures.quote(entry, term, this.kind, rowUnit);
    } catch (error) {
      this.keepUnread(entry, term);
      throw error;
    }
  }

  private keepUnread(entry: Entry, term: Term | string): void {
    if (this.dialogue.isFormula) return;
    const quote = entry.reading.table.sheet.text(entry.row, entry.column);
    this.unread.push({ term, quote, cell: addressOf(entry, entry) });
  }

  private checkUnknown(entry: Entry, column: Column | undefined, wanted: string): void {
    const cell = cellBeside(entry, column);
    if (column && !isAbsent(cell))
      this.problem ??= `${quoted(cell)}${this.where(entry, { row: entry.row, column: column.index })} is not ${wanted}.`;
  }

  /** In text, a figure beyond the last header means that a comma has split a cell and shifted the row. */
  private checkOverflow(entry: Entry): void {
    const { table, overflow } = entry.reading;
    if (overflow !== undefined && isNumber(table.sheet.at(entry.row, overflow))) {
      this.problem ??=
        `There are more cells in ${table.sheet.rowName(entry.row)} than in the header. ` +
        'Put quotation marks around any cell with a comma in it.';
    }
  }

  private termOf(entry: Entry): Term | undefined {
    const { term: given, series, reading, row } = entry;
    const { tradeDate } = this.dialogue.choices;
    if (series.maturities && tradeDate !== undefined) {
      // An index's 5Y need not end when a standard 5Y contract does.
      const date = reading.dates.read({
        row,
        column: series.maturities.index,
        cell: cellBeside(entry, series.maturities),
      });
      if (date !== undefined && date > tradeDate) return { date };
    }
    const term = 'known' in given ? given.known : this.termIn(entry, given);
    if (typeof term !== 'number' || (term >= 0 && term <= LIMITS.years)) return term;
    this.problem ??= `The term of the quote${this.where(entry)} must be 0 to ${LIMITS.years} years, not ${brief(term)}.`;
    return undefined;
  }

  private termIn(entry: Entry, place: CellPlace): Term | undefined {
    const { reading, series } = entry;
    const years = typeof place.cell === 'string' ? parseTenor(place.cell) : undefined;
    if (years !== undefined) return years;
    const date = reading.dates.read(place);
    if (date !== undefined) return { date };
    const standard = contractMonthIn(place.cell);
    if (standard !== undefined) {
      const sentence = 'A maturity with no day is read as the 20th, when standard contracts end.';
      this.dialogue.understand(sentence, true);
      this.remarks.add(sentence);
      return { date: standard };
    }
    const count = reading.numbers.read(place);
    if (count && !count.unit && (series.termUnits || !isYear(count.value, series.periodsPerYear))) {
      if (!series.termUnits) return count.value / series.periodsPerYear;
      const unit = cellBeside(entry, series.termUnits);
      const tenor = unit === null ? undefined : parseTenor(`${count.value} ${keyOf(String(unit))}`);
      if (tenor === undefined)
        this.problem ??= `The term ${quoted(place.cell)}${this.where(entry, place)} needs a unit beside it, such as MO or YR.`;
      return tenor;
    }
    this.problem ??=
      place.cell === null
        ? `The quote${this.where(entry) || ` ${quoted(entry.cell)}`} has no term beside it.`
        : `${quoted(place.cell)}${this.where(entry, place)} ${notATerm(place.cell)}`;
    return undefined;
  }

  /** From a row among the terms or a column beside the quotes, else from its name, its header or a line around the table. */
  private addSettings(setting: Setting, entries: readonly Entry[]): void {
    for (const [i, entry] of entries.entries()) {
      const { series, row } = entry;
      if (rowLabelOf(entry) === setting) this.addSetting(setting, entry, entry, termLabel(entry) ?? '');
      const column = setting === 'recovery' ? series.recoveries : series.coupons;
      if (!column || row === entries[i - 1]?.row) continue;
      this.addSetting(
        setting,
        entry,
        { row, column: column.index, cell: cellBeside(entry, column) },
        column.heading.text,
      );
    }
    if (this.settings[setting] !== undefined) return;
    const [first] = entries;
    const { series, identity, reading, row, column } = first;
    const [own] = [
      { row, column, cell: identity.name },
      { row: reading.table.frame.header, column, cell: series.quotes.heading.text },
    ].flatMap((place) => settingsWithin(place, setting));
    const line = own ?? reading.margins[setting];
    if (line) this.addSetting(setting, first, line, line.label);
  }

  private addSetting(setting: Setting, entry: Entry, place: CellPlace, header: string): void {
    if (isAbsent(place.cell)) return;
    const value = this.figures.setting(setting, entry, place, header);
    if (!this.dialogue.isFormula) (this.settingSources ??= {})[setting] ??= addressOf(entry, place);
    if ((this.settings[setting] ??= value) !== value)
      this.problem ??= `The ${setting} ${quoted(place.cell)}${this.where(entry, place)} differs from the name's first. Keep one per name.`;
  }
}
