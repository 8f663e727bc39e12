// The bootstrapping table of a live sheet. With a trade date its rows follow that date, and spare ones stay empty.
import { DAYS_PER_YEAR } from '../../../../engine/dates/day';
import { columnLetters } from '../../../address';
import type { Range } from '../../../builder/range';
import type { Content } from '../../../builder/sheetBuilder';
import type { LivePillar } from '../../../native/blocks/cds/bootstrap';
import {
  isInUse,
  paymentRows,
  quotedFigures,
  rowLegs,
  type PaymentRows,
} from '../../../native/blocks/cds/paymentRows';
import { periodsIn, type LiveMarket } from '../../../native/blocks/cds/pieces';
import { SAME_TIME, type Maturity } from '../../../native/blocks/cds/schedule';
import { curveThrough } from '../../../native/blocks/curve';
import { given, orBlank, type Case } from '../../../native/formulas';
import { BASIS_POINTS } from '../../inputs';
import type { CurveFit } from '../fit';
import { PeriodTable } from '../periodTable';
import { isOnCycle, yearsOf } from './ladder';
import type { OnQuotedRow } from './quoteTable';

export const WORKINGS_COLUMN = 20;

export class LiveTable {
  /** Conditions of the trade date under which the table cannot be laid out. */
  readonly problems: Case[] = [];
  private readonly table: PeriodTable;
  /** Undefined for the textbooks' table, which values its own legs. */
  private readonly rows?: PaymentRows;
  private readonly isDated: boolean;

  /** Takes its place at the sheet's cursor, and is filled later. */
  constructor(
    private readonly market: LiveMarket,
    private readonly fit: CurveFit,
    private readonly maturities: readonly Maturity[],
  ) {
    const { schedule } = market;
    const { sheet } = schedule.workings;
    const isTextbook = schedule.legs === 'end';
    this.isDated = schedule.tradeDate !== undefined;
    const legs = isTextbook
      ? 'Protection is (1 − recovery) × the sum of column H so far. The par spread is protection ÷ premium sum × payments a year.'
      : 'Each row values the contract that matures on it: the par spread is its protection over its risky annuity.';
    sheet
      .heading('Bootstrapping table')
      .note(
        `${legs} The workings from column ${columnLetters(WORKINGS_COLUMN)} on find the hazard rates that make column K equal column B.`,
      );
    const { terms } = fit.calibration.ladder;
    const years = yearsOf(fit, terms.length - 1);
    const offCycle = terms.filter(
      (term) => !isOnCycle(fit, term) || !isOnCycle(fit, terms[terms.length - 1]),
    );
    const extras = isTextbook ? [] : (['Risky annuity', 'Accrual on default'] as const);
    this.table = new PeriodTable(
      sheet,
      fit,
      this.isDated ? [...extras, 'Date'] : extras,
      (formula, cell) => given(cell('Hazard rate'), formula),
      this.isDated ? periodsIn(schedule, years) + offCycle.length : undefined,
    );
    sheet.define('Bootstrap_table', this.table.area);
    if (isTextbook) return;
    this.rows = paymentRows(market, maturities, { years, rows: this.table.rows - 1, keepsEveryQuote: true });
    if (!this.isDated) return;
    const ends = maturities.map(({ time }) => time);
    const disorder = ends.slice(1).map((time, i) => `${time}<=${ends[i]}`);
    this.problems.push(
      [`ISERROR(${ends.join('+')})`, 'A contract has matured by this trade date'],
      [
        `OR(${[...disorder, 'FALSE'].join(',')})`,
        'On this trade date the maturities are out of order: write a new sheet',
      ],
      [
        `OR(ISERROR(${this.rows.start}),${ends[ends.length - 1]}>${years}+${typeof terms.at(-1) === 'number' ? 0.5 : 0})`,
        'The table is too short for this trade date: write a new sheet',
      ],
    );
  }

  readonly onQuotedRow: OnQuotedRow = (index, header) => {
    const { table, rows, market, fit } = this;
    if (!rows || !this.isDated) return table.row(table.quotedRows[index])(header);
    const row = market.schedule.workings.step(
      `Row of ${fit.points[index].label}`,
      `1+SUMPRODUCT(1*(${rows.table.span('Time')}<${this.maturities[index].time}-${SAME_TIME}))`,
      'count',
    );
    return `IFERROR(INDEX(${table.span(header, 1)},${row}),"")`;
  };

  /** A condition: the par spread on a quote's row is not the market's, as when a formula was typed over. */
  missesQuote(index: number): string {
    const [market, par] = [
      this.onQuotedRow(index, 'Market spread (bp)'),
      this.onQuotedRow(index, 'Par spread (bp)'),
    ];
    return `IFERROR(ABS(${par}-${market})/(1000+ABS(${market})),1)>0.000001`;
  }

  /** `problem` holds words while the market's inputs cannot be used. */
  fill(pillars: readonly LivePillar[], quotes: Range, recovery: Range, problem: Range): void {
    const { table, rows, market } = this;
    table.fillCommonColumns();
    this.linkQuotes(pillars, quotes);
    table.fill('Discount factor', 'factor', (row, cell) => {
      if (row === 0) return null;
      const payment = rows && this.isDated ? rows.table.cell('Payment', row - 1) : cell('Term');
      return {
        formula: `IF(OR(${problem}<>"",${cell('Term')}=""),"",EXP(-${market.discount.integralTo(payment)}))`,
      };
    });
    if (!rows) return table.fillTextbookLegs(recovery);

    // The rows up to a quote that is not fitted do not depend on its rate.
    const points = pillars.map(({ contract, hazard }) => ({
      time: `${contract.maturity.time}`,
      rate: () => `IFERROR(${hazard},0)`,
    }));
    const hazard = curveThrough(market.schedule.workings, 'Fitted credit curve', points);
    const legs = rowLegs(market, rows, hazard, quotedFigures(pillars));
    const shown = (formula: string): string => orBlank(formula).formula;
    table.derive('Protection', 'factor', (_, row) =>
      shown(`(1-${recovery})*${legs.cell('Default value', row - 1)}`),
    );
    for (const header of ['Risky annuity', 'Accrual on default'] as const)
      table.derive(header, 'factor', (_, row) => shown(`${legs.cell(header, row - 1)}`));
    table.derive('Par spread (bp)', 'bp', (cell) =>
      shown(`${BASIS_POINTS}*${cell('Protection')}/${cell('Risky annuity')}`),
    );
  }

  /** The table's columns B and D, through which the quotes and the solved rates reach it, and its dates. */
  private linkQuotes(pillars: readonly LivePillar[], quotes: Range): void {
    const { table, rows, fit, market } = this;
    const { workings, tradeDate } = market.schedule;
    const figures = quotedFigures(pillars);
    const marketSpread = (number: number | Range): string => {
      if (fit.quote !== 'par') return `${BASIS_POINTS}*${figures.of('Market spread', number)}`;
      const quote =
        typeof number === 'number' ? quotes.cell(number - 1).relative : `INDEX(${quotes},${number})`;
      return `IF(ISNUMBER(${quote}),${quote},"")`;
    };
    if (!rows || !this.isDated) {
      table.fill('Hazard rate', 'rate', (row) =>
        row === 0 ? null : orBlank(pillars[table.quoteOver(row)].hazard),
      );
      table.fill('Market spread (bp)', 'bp', (row) =>
        table.quotedRows.includes(row) ? orBlank(marketSpread(table.quoteOver(row) + 1)) : null,
      );
      return;
    }
    const inUse =
      (formulaOf: (row: number) => string, first: Content = null) =>
      (row: number): Content =>
        row === 0 ? first : orBlank(`IF(${isInUse(rows, row - 1)},${formulaOf(row - 1)},"")`);
    const startDate = workings.step(
      'First date of the table',
      `${tradeDate}+ROUND(${DAYS_PER_YEAR}*${rows.start},0)`,
      'date',
    );
    table.fill(
      'Term',
      'years',
      inUse((row) => `${rows.table.cell('Time', row)}`, orBlank(rows.start)),
    );
    table.fill(
      'Date',
      'date',
      inUse((row) => `${rows.table.cell('Date', row)}`, orBlank(startDate)),
    );
    table.fill(
      'Hazard rate',
      'rate',
      inUse((row) => figures.hazardAt(rows.table.cell('Time', row))),
    );
    table.fill(
      'Market spread (bp)',
      'bp',
      inUse(
        (row) => `IF(${rows.table.cell('Quote', row)}>0,${marketSpread(rows.table.cell('Quote', row))},"")`,
      ),
    );
  }
}
