import type { Range } from '../builder/range';
import type { Content, SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { quoteColumn } from '../models/curve/conventions';
import type { CurveFit } from '../models/curve/fit';
import { firstOf, given, inputCases, type Case } from '../native/formulas';
import type { PeriodHeader, PeriodTable } from './periodTable';
import { FITTED } from './solver';
import { WorkTable } from '../native/workTable';

export const MOST_BASIS_POINTS = 1_000_000;
const RESULT_HEADERS = ['Hazard rate', 'Survival', 'Default probability', 'Par spread (bp)', 'Status'];

/** The quotes as inputs, each with its point on the curve and its status beside it. */
export class QuoteTable extends WorkTable<string> {
  private readonly quoteHeader: string;

  constructor(
    sheet: SheetBuilder,
    private readonly fit: CurveFit,
  ) {
    const { points } = fit;
    const { header, format, values } = quoteColumn(fit);
    const isDated = fit.conventions.tradeDate !== undefined;
    const asQuoted = isDated ? ['Contract', header, 'Date', 'Term'] : ['Term', header];
    super(sheet, [...asQuoted, ...RESULT_HEADERS], points.length, STYLES.value);
    this.quoteHeader = header;

    this.fill('Term', 'years', (index) => points[index].time);
    this.fill(header, format, (index) => values[index], STYLES.input);
    if (isDated) {
      this.fill('Contract', 'text', (index) => points[index].label);
      this.fill('Date', 'date', (index) => points[index].date ?? null);
    }
    sheet.define('Quotes', this.span(header));
    sheet.define('Hazard_curve', this.area.columnAt(0, this.area.columns - 1));
  }

  quote(index: number): Range {
    return this.cell(this.quoteHeader, index);
  }

  /** What may be wrong with a row once it is retyped. */
  problemsOf(index: number, table: PeriodTable): Case[] {
    const quote = this.quote(index);
    const [cell, tableCell] = [this.row(index), table.row(table.quotedRows[index])];
    const { label, date } = this.fit.points[index];
    const changes = [`${cell('Term')}<>${tableCell('Term')}`];
    if (date !== undefined) changes.push(`${cell('Date')}<>${date}`, `${cell('Contract')}<>"${label}"`);
    const cases: Case[] = [
      [`OR(${changes.join(',')})`, 'Maturities are fixed: undo the change, or write a new sheet'],
      ...(this.fit.quote === 'upfront'
        ? inputCases(quote, 'the upfront', `ABS(${quote})>10`, 'a percentage of the notional')
        : inputCases(
            quote,
            'the spread',
            `OR(${quote}<0,${quote}>${MOST_BASIS_POINTS})`,
            'from 0 to 1,000,000 bp',
          )),
    ];
    // The textbooks type their quotes in column B of the table, where here they would be ignored.
    const isOvertyped = `${tableCell('Market spread (bp)')}<>${quote}`;
    if (this.fit.quote === 'par')
      cases.push([isOvertyped, "Type quotes here: undo the change to the table's column B"]);
    return cases;
  }

  /** Empty while all is well. A spread below 1 bp is fitted, but was more likely typed as 0.61% or 0.0061. */
  warning(): Content {
    const quotes = this.span(this.quoteHeader);
    const tiny: Case = [
      `IFERROR(SUMPRODUCT((${quotes}>0)*(${quotes}<1)),0)>0`,
      'A spread is below 1 bp. Spreads are typed in basis points: 61 for 0.61%.',
    ];
    const unfitted: Case = [
      `SUMPRODUCT(1*(${this.span('Status')}="${FITTED}"))<${this.rows}`,
      'Not every quote is fitted: see the Status column.',
    ];
    return firstOf(this.fit.quote === 'upfront' ? [unfitted] : [tiny, unfitted]);
  }

  fillResults(table: PeriodTable, statusOf: (index: number) => Content): void {
    const fromTable =
      (header: PeriodHeader) =>
      (index: number): Content => ({ formula: table.row(table.quotedRows[index])(header) });
    // A blank would let formulas that read the curve skip the row and carry on with what is left.
    this.fill('Hazard rate', 'rate', (index) => {
      const rate = table.row(table.quotedRows[index])('Hazard rate');
      return { formula: `IF(${rate}="","Not fitted",${rate})` };
    });
    this.fill('Survival', 'probability', fromTable('Survival'));
    this.fill('Default probability', 'probability', (_, cell) =>
      given(cell('Survival'), `1-${cell('Survival')}`),
    );
    this.fill('Par spread (bp)', 'bp', fromTable('Par spread (bp)'));
    this.fill('Status', 'text', statusOf, STYLES.text);
  }
}
