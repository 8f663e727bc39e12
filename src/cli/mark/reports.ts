// The tables of CDS.BOOK, CDS.BOOKRISK and CDS.EXPLAIN, for a book that was read from files.
import { explainBook } from '../../engine/book/explain';
import { isFailure } from '../../engine/book/figures';
import type { Grouping, Line } from '../../engine/book/lines';
import { markBook, type MarkSettings } from '../../engine/book/mark';
import { bookRisk as riskOfBook, type RiskSettings } from '../../engine/book/risk';
import type { Market } from '../../engine/book/types';
import type { InputError } from '../../engine/errors';
import { book, bookRows } from '../../functions/book/book';
import { bookRisk, riskCells } from '../../functions/book/bookRisk';
import { explain, explainRows } from '../../functions/book/explain';
import type { Declaration } from '../../functions/runner/declaration';
import { Layout } from '../../functions/runner/layout';
import { Block, CellError, type Format, type ResultCell, type Value } from '../../functions/runner/result';
import { counted } from '../../read/files/fileSize';
import { UNIT_DIVISORS, type Unit } from '../../read/values/quantity';
import { withProgress } from '../terminal';
import type { BookInputs } from './inputs';

export const TABLES = ['positions', 'risk', 'explain'] as const;
export type TableName = (typeof TABLES)[number];

export const FUNCTIONS: Readonly<Record<TableName, Declaration>> = {
  positions: book,
  risk: bookRisk,
  explain,
};

export interface ReportSettings extends MarkSettings, RiskSettings {
  readonly by?: Grouping;
  readonly unit?: Unit;
}

export interface Table {
  /** The header, then the rows. */
  readonly cells: readonly (readonly ResultCell[])[];
  readonly formats: readonly Format[];
}

export interface Report {
  /** A row per trade, or the totals. The risk always has a row per curve. */
  readonly table: (by?: Grouping) => Table;
  /** The trades or curves that lack some figure. */
  readonly failures: readonly { readonly name: string; readonly problem: string }[];
  /** Such as "Marked 3 of 4 trades." */
  readonly tally: string;
}

function tableOf(fn: Declaration, body: unknown, { unit = 'decimal' }: ReportSettings): Table {
  const failed = (error: InputError): CellError => new CellError(error.message, error);
  const cells = new Layout(fn, undefined, UNIT_DIVISORS[unit], failed).cellsOf(body);
  // The columns that no function declares are the tenors of the risk.
  return { cells, formats: cells[0].map((label) => fn.result.fields[String(label)]?.format ?? 'amount') };
}

const tallyOf = (verb: string, all: number, failed: number, noun: string): string =>
  `${verb} ${(all - failed).toLocaleString('en-US')} of ${counted(all, noun)}.`;

function outcomeOf(
  verb: string,
  lines: readonly (Line<string> & { parSpread?: unknown })[],
): Omit<Report, 'table'> {
  const failures = lines
    .filter(({ amounts, parSpread }) => isFailure(parSpread) || Object.values(amounts).some(isFailure))
    .map(({ position: { trade }, status }) => ({ name: `trade ${trade.id}`, problem: status }));
  return { failures, tally: tallyOf(verb, lines.length, failures.length, 'trade') };
}

function positions({ list, market }: BookInputs, settings: ReportSettings): Report {
  const activity = `Marking ${counted(list.trades.length, 'trade')}`;
  const marks = withProgress(activity, markBook(list.trades, market, settings));
  return {
    table: (by) => tableOf(book, bookRows(marks, list, { ...settings, by }), settings),
    ...outcomeOf('Marked', marks),
  };
}

function risk({ list, market }: BookInputs, settings: ReportSettings): Report {
  const figures = withProgress('Finding the risk by tenor', riskOfBook(list.trades, market, settings));
  const cells = riskCells(figures, settings);
  const failures = figures.curves
    .filter((_, i) => cells[i + 1].some(isFailure))
    .map(({ name, status }) => ({ name: `the risk of ${name}`, problem: status }));
  return {
    table: () => tableOf(bookRisk, new Block<Value | InputError>(cells, true), settings),
    failures,
    tally: tallyOf('Found the risk of', figures.curves.length, failures.length, 'curve'),
  };
}

function explained({ list, market, before }: BookInputs, settings: ReportSettings): Report {
  const lines = withProgress(
    'Explaining the P&L',
    explainBook(list.trades, before as Market, market, settings),
  );
  return {
    table: (by) => tableOf(explain, explainRows(lines, by), settings),
    ...outcomeOf('Explained', lines),
  };
}

export const REPORTS = { positions, risk, explain: explained };
