import { parseHeader } from '../../table/header';
import { LEAST_PERCENT_RECOVERY } from '../../values/recovery';
import { quoted } from '../../grid';
import { unitOfHeader, asDecimal } from '../../values/quantity';
import { parseTenor } from '../../values/tenor';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { maturityDate } from '../../../engine/cds/contract';
import { termText, type Term } from '../../../engine/dates/term';
import { brief } from '../../../engine/errors';
import { LIMITS } from '../../../engine/limits';
import type { Dialogue } from '../../dialogue';
import type { Entry } from './entries';
import { labelOf } from './labels';
import type { CellPlace } from './margins';
import { isAbsent, isNumber } from '../../sheet';
import type { Side } from '../../choices';
import { DECIMALS_BELOW, LEAST_BASIS_POINTS } from '../../values/units';
import type { Written } from './units';

export interface DraftQuote extends Written {
  readonly term: Term;
  readonly side?: Side;
  readonly entry: Entry;
}

type Setting = 'recovery' | 'coupon';

export const addressOf = ({ reading }: Entry, { row, column }: CellPlace): string =>
  reading.table.sheet.address(row, column);

/** A tenor from a header, or else the term as its cell has it. */
const termLabel = ({ term }: Entry): string | undefined =>
  'years' in term ? termText(term.years) : term.cell?.toString();

/** One name's cells, read but for the unit of its quotes, which depends on all the names. */
export class Draft {
  readonly quotes: DraftQuote[] = [];
  readonly settings: Partial<Record<Setting, number>> = {};
  /** The first thing found wrong. */
  problem?: string;
  private readonly gaps: Entry[] = [];

  constructor(
    entries: readonly Entry[],
    private readonly kind: QuoteKind,
    private readonly dialogue: Dialogue,
  ) {
    const wanted: Setting[] = kind === 'par' ? ['recovery'] : ['recovery', 'coupon'];
    for (const [i, entry] of entries.entries()) {
      const { term, series, reading, row } = entry;
      const label = 'years' in term || /^\d/.test(String(term.cell)) ? undefined : labelOf(term.cell);
      if (label === undefined) this.addQuote(entry);
      for (const setting of wanted) {
        if (label === setting) this.addSetting(setting, entry, entry, String((term as CellPlace).cell));
        const column = setting === 'recovery' ? series.recoveries : series.coupons;
        if (!column || row === entries[i - 1]?.row) continue;
        const spot = { row, column: column.index, cell: reading.table.sheet.at(row, column.index) };
        this.addSetting(setting, entry, spot, column.heading.text);
      }
    }
    for (const setting of wanted) {
      const spot = entries[0].reading.margins[setting];
      if (spot && this.settings[setting] === undefined) this.addSetting(setting, entries[0], spot, '');
    }
  }

  /** The terms left with no quote, on either side. */
  skippedTerms(): string[] {
    const terms = new Set(this.gaps.flatMap((entry) => termLabel(entry) ?? []));
    if (terms.size > 0) for (const { entry } of this.quotes) terms.delete(termLabel(entry) ?? '');
    return [...terms];
  }

  private skip(entry: Entry, reason: string): void {
    this.gaps.push(entry);
    this.dialogue.notice(reason, addressOf(entry, entry));
  }

  private addQuote(entry: Entry): void {
    const { reading, series, cell, side } = entry;
    if (isAbsent(cell)) return this.skip(entry, 'Terms with no quote are skipped');
    this.checkOverflow(entry);
    const quantity = reading.numbers.read(entry);
    const term = this.termOf(entry);
    if (!quantity) this.problem ??= `${quoted(cell)} in ${addressOf(entry, entry)} is not a number.`;
    if (!quantity || term === undefined) return;
    const { tradeDate } = this.dialogue.choices;
    if (quantity.value === 0 && this.kind !== 'upfront')
      return this.skip(entry, 'Spreads of 0 are taken for blanks');
    if (term === 0 && (tradeDate === undefined || maturityDate(0, tradeDate) <= tradeDate))
      return this.dialogue.notice('Left out, as a 0M contract has no time to run', addressOf(entry, entry));
    if (quantity.value < 0 && this.kind !== 'upfront')
      this.problem ??= `The spread ${quoted(cell)} in ${addressOf(entry, entry)} is negative.`;
    const headed = series.quotes.heading.unit ?? reading.margins.unit;
    this.quotes.push({ value: quantity.value, unit: quantity.unit, headed, term, side, entry });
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
      const date = reading.dates.read(reading.table.sheet.at(row, series.maturities.index));
      if (date !== undefined && date > tradeDate) return { date };
    }
    const term = 'years' in given ? given.years : this.termIn(entry, given);
    if (typeof term !== 'number' || (term >= 0 && term <= LIMITS.years)) return term;
    this.problem ??= `The term of ${addressOf(entry, entry)} must be 0 to ${LIMITS.years} years, not ${brief(term)}.`;
    return undefined;
  }

  private termIn(entry: Entry, spot: CellPlace): Term | undefined {
    const { reading, series } = entry;
    const years = typeof spot.cell === 'string' ? parseTenor(spot.cell) : undefined;
    if (years !== undefined) return years;
    const date = reading.dates.read(spot.cell);
    if (date !== undefined) return { date };
    const count = reading.numbers.read(spot);
    if (count && !count.unit)
      return count.value / (parseHeader(series.terms?.heading.text ?? '').periodsPerYear ?? 1);
    this.problem ??=
      spot.cell === null
        ? `The quote in ${addressOf(entry, entry)} has no term beside it.`
        : `${quoted(spot.cell)} in ${addressOf(entry, spot)} is not a term. Use years, a tenor such as 5Y, or a date.`;
    return undefined;
  }

  private addSetting(setting: Setting, entry: Entry, spot: CellPlace, header: string): void {
    if (isAbsent(spot.cell)) return;
    const quantity = entry.reading.numbers.read(spot);
    const fromBare = (bare: number): number | undefined =>
      setting === 'recovery' ? this.bareRecovery(bare, header) : bareCoupon(bare, header);
    const value = quantity && (quantity.unit ? quantity.value : fromBare(quantity.value));
    const cell = (): string => `The ${setting} ${quoted(spot.cell)} in ${addressOf(entry, spot)}`;
    if (value === undefined || !(value >= 0 && value < 1)) {
      this.problem ??= `${cell()} is unclear or out of range. Write it as ${setting === 'recovery' ? '40% or 0.4' : '100bp or 1%'}.`;
    } else if ((this.settings[setting] ??= value) !== value) {
      this.problem ??= `${cell()} differs from the name's first. Keep one per name.`;
    }
  }

  private bareRecovery(value: number, header: string): number | undefined {
    if (value === 0)
      this.dialogue.notice(
        'A recovery of 0 is read as no recovery at all. Leave the cell blank if it is unknown.',
      );
    if (value <= 1) return value;
    if (value < LEAST_PERCENT_RECOVERY && unitOfHeader(header) !== 'percent') return undefined;
    this.dialogue.understand('Recoveries above 1 are read as percent.');
    return asDecimal(value, 'percent');
  }
}

function bareCoupon(value: number, header: string): number | undefined {
  if (value < DECIMALS_BELOW) return value;
  const unit = unitOfHeader(header) ?? (value >= LEAST_BASIS_POINTS ? 'bp' : undefined);
  return unit && asDecimal(value, unit);
}
