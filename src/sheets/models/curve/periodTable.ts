import { bootstrapTable } from '../../../engine/cds/bootstrapTable';
import { scheduleFor } from '../../../engine/cds/contract';
import type { Schedule } from '../../../engine/cds/schedule';
import { finish } from '../../../engine/work';
import type { Range } from '../../builder/range';
import type { Content, SheetBuilder } from '../../builder/sheetBuilder';
import { STYLES, type SheetFormat } from '../../builder/style';
import { BASIS_POINTS } from '../inputs';
import type { CurveFit } from './fit';
import { WorkTable } from '../../native/workTable';

/** The textbooks' columns A to L. */
const TEXTBOOK_HEADERS = [
  'Term',
  'Market spread (bp)',
  'Discount factor',
  'Hazard rate',
  'Survival',
  'Period default probability',
  'Risky discount factor',
  'Discounted default probability',
  'Premium sum',
  'Protection',
  'Par spread (bp)',
  'Conditional default probability',
] as const;

type ExtraHeader = 'Risky annuity' | 'Accrual on default' | 'Date' | 'Miss (bp)';
export type PeriodHeader = (typeof TEXTBOOK_HEADERS)[number] | ExtraHeader;
type Cells = (header: PeriodHeader) => string;

/** The undated contract that matures on each row of the table. */
const rowContracts = ({ calibration, recovery, conventions }: CurveFit): Schedule[] =>
  finish(bootstrapTable(calibration, recovery, conventions)).map(({ term }) =>
    scheduleFor(term, conventions),
  );

/** The bootstrapping table. Row 0 is the start of protection, and row i the maturity of contract i − 1. */
export class PeriodTable extends WorkTable<PeriodHeader> {
  /** These two are empty where the rows follow a trade date. */
  readonly contracts: readonly Schedule[];
  /** The row of each quote. */
  readonly quotedRows: readonly number[];

  /** `wrap` turns a row's formula into its cell. A table of `datedRows` leaves its terms for the caller to fill. */
  constructor(
    sheet: SheetBuilder,
    private readonly fit: CurveFit,
    extras: readonly ExtraHeader[],
    private readonly wrap: (formula: string, cell: Cells) => Content,
    datedRows?: number,
  ) {
    const contracts = datedRows === undefined ? rowContracts(fit) : [];
    const quotedRows = contracts.flatMap(({ maturity }, i) =>
      fit.points.some(({ time }) => time === maturity) ? [i + 1] : [],
    );
    const isHighlighted = (row: number): boolean => quotedRows.includes(row);
    super(sheet, [...TEXTBOOK_HEADERS, ...extras], (datedRows ?? contracts.length) + 1, (row) =>
      isHighlighted(row) ? STYLES.highlight : STYLES.value,
    );
    [this.contracts, this.quotedRows] = [contracts, quotedRows];
  }

  /** The quote whose hazard rate applies on a row. */
  quoteOver(row: number): number {
    return this.quotedRows.findIndex((quotedRow) => quotedRow >= row);
  }

  /** Fills a column that follows from the hazard rate. `formulaOf` gets the row's cells and its number. */
  derive(header: PeriodHeader, format: SheetFormat, formulaOf: (cell: Cells, row: number) => string): void {
    this.fill(header, format, (row, cell) => (row === 0 ? null : this.wrap(formulaOf(cell, row), cell)));
  }

  /** The columns that are the same under every convention. */
  fillCommonColumns(): void {
    const { start = 0 } = this.fit.conventions;
    const above = (header: PeriodHeader, row: number): string => this.row(row - 1)(header);
    const periods = this.contracts.at(0)?.periods;
    if (periods)
      this.fill('Term', 'years', (row) => (row === 0 ? periods[0].start : this.contracts[row - 1].maturity));
    this.fill('Survival', 'probability', (row, cell) => {
      const first = this.row(1);
      if (row === 0)
        return start === 0 ? 1 : this.wrap(`EXP(-${first('Hazard rate')}*${cell('Term')})`, first);
      const length = `(${cell('Term')}-${above('Term', row)})`;
      return this.wrap(`${above('Survival', row)}*EXP(-${cell('Hazard rate')}*${length})`, cell);
    });
    this.derive(
      'Period default probability',
      'probability',
      (cell, row) => `${above('Survival', row)}-${cell('Survival')}`,
    );
    this.derive(
      'Risky discount factor',
      'factor',
      (cell) => `${cell('Discount factor')}*${cell('Survival')}`,
    );
    this.derive(
      'Discounted default probability',
      'factor',
      (cell) => `${cell('Discount factor')}*${cell('Period default probability')}`,
    );
    this.derive('Premium sum', 'factor', (_, row) => this.runningSum('Risky discount factor', row));
    this.derive(
      'Conditional default probability',
      'probability',
      (cell, row) => `1-EXP(-${cell('Hazard rate')}*(${cell('Term')}-${above('Term', row)}))`,
    );
  }

  /** Protection and par spread where a default is paid at the end of its period, with no accrued premium. */
  fillTextbookLegs(recovery: Range): void {
    const { frequency = 4 } = this.fit.conventions;
    const scale = frequency === 1 ? `${BASIS_POINTS}` : `${BASIS_POINTS}*${frequency}`;
    this.derive(
      'Protection',
      'factor',
      (_, row) => `(1-${recovery})*${this.runningSum('Discounted default probability', row)}`,
    );
    this.derive('Par spread (bp)', 'bp', (cell) => `${scale}*${cell('Protection')}/${cell('Premium sum')}`);
  }

  private runningSum(header: PeriodHeader, row: number): string {
    return `SUM(${this.cell(header, 1)}:${this.row(row)(header)})`;
  }
}
