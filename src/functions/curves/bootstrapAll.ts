import { isBlankOrZero, type Cell } from '../../read/grid';
import { readQuoteRow, readQuoteTable, type QuoteRow, type QuoteTable } from '../../read/schemas/quoteTable';
import type { Calibration, QuoteKind } from '../../engine/cds/calibrate';
import { calibratorFor, type NameCalibrator } from '../../engine/cds/calibrateMany';
import { checkConventions } from '../../engine/cds/contract';
import { termText } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import { declare, fieldOption } from '../runner/declaration';
import { checkResultSize } from '../runner/layout';
import { optional, whole } from '../runner/parameter';
import { field, table, type Row, type Value } from '../runner/result';
import { conventionsOf } from '../options';
import { discount, recovery, tradeDate } from '../parameters';
import { BOOTSTRAP_FIELDS, BOOTSTRAP_OPTIONS, bootstrapRows } from './bootstrap';

const MANY_NAME_FIELDS = {
  Name: field('text', 'As in the table.'),
  ...BOOTSTRAP_FIELDS,
  Recovery: field('probability', 'The recovery rate used.'),
  Status: field('text', 'OK; or which cells were blank; or why the name failed.'),
};

export type NameRow = Row<keyof typeof MANY_NAME_FIELDS>;

export const fittedNameRows = (
  name: Value,
  fit: Calibration,
  recoveryRate: number,
  status = 'OK',
): NameRow[] =>
  bootstrapRows(fit, recoveryRate).map((row) =>
    Object.assign(row, { Name: name, Recovery: recoveryRate, Status: status }),
  );

/** Blank figures rather than absent ones, so that the columns stay in place even if every name fails. */
export const failedNameRow = (name: Value, message: string, isDated: boolean): NameRow => ({
  Name: name,
  Term: '',
  'Hazard rate': '',
  Survival: '',
  'Default probability': '',
  'Par spread': '',
  Date: isDated ? '' : undefined,
  Recovery: '',
  Status: message,
});

function statusOf(read: QuoteRow, { recoveryColumn }: QuoteTable): string {
  const remarks = [];
  const { skipped } = read;
  if (skipped.length > 0) {
    const terms = skipped.length > 12 ? `${skipped.length} tenors` : skipped.map(termText).join(', ');
    remarks.push(`Skipped ${terms}: the quote is blank or 0.`);
  }
  if (recoveryColumn && read.recovery === undefined)
    remarks.push('Recovery is blank or 0, so the argument recovery is used.');
  return remarks.join(' ') || 'OK';
}

function rowsOfName(
  quotes: QuoteTable,
  cells: readonly Cell[],
  kind: QuoteKind,
  usualRecovery: number | undefined,
  calibrateName: NameCalibrator,
): NameRow[] {
  const name = cells[quotes.nameColumn] ?? '';
  if (isBlankOrZero(name)) throw new InputError('Name', 'is blank. Give every row a name.');
  const read = readQuoteRow(quotes, cells, kind);
  if (read.quotes.length === 0) throw new InputError('quotes', 'are all blank or 0.');
  const recoveryRate = read.recovery ?? usualRecovery;
  if (recoveryRate === undefined)
    throw new InputError(
      'Recovery',
      'is blank or 0. Fill it in ("0%" for none), or give the argument recovery.',
    );
  const fit = calibrateName(read.terms, read.quotes, recoveryRate);
  return fittedNameRows(name, fit, recoveryRate, statusOf(read, quotes));
}

export const bootstrapAll = declare({
  name: 'HAZARD.BOOTSTRAPALL',
  summary:
    'Fits a hazard curve to each name of a table of CDS quotes. The result is a valid hazards argument.',
  formula: 'HAZARD.BOOTSTRAP for each row, on one discount curve.',
  notes: [
    'A name that fails has one row, with the reason under Status, and does not stop the others.',
    'A 0 in the table is a blank, as Excel may deliver one so: the quote is skipped, or the argument recovery is used, and Status says so. Write a true zero as the text 0%.',
    'For bare basis points, add the option unit=bp or put (bp) in a header. Columns of text other than the name are ignored.',
  ],
  parameters: {
    table: whole(
      'a header row such as Name, 1Y, 3Y, 5Y, Recovery, and a row per name',
      'The quotes: a name per row, a tenor per column, and maybe a Recovery column.',
      readQuoteTable,
    ),
    discount,
    recovery: optional({ ...recovery, help: 'The recovery rate of names that have none in the table.' }),
    tradeDate,
  },
  options: [...BOOTSTRAP_OPTIONS, fieldOption],
  result: table(MANY_NAME_FIELDS),
  example: {
    args: [
      [
        ['Name', '1Y (bp)', '2Y (bp)', '3Y (bp)'],
        ['Disney', 9, 13, 20],
        ['Flat at 9', 9, 9, 9],
      ],
      0.05,
      0.4,
      null,
      'annual table',
    ],
    gives: { 'Hazard rate': [0.00149888, 0.00286542, 0.00585052, 0.00149888] },
  },
  *run(args, options) {
    const quotes = args.table;
    if (!quotes.recoveryColumn && args.recovery === undefined)
      throw new InputError('recovery', 'is missing. Give it, or add a Recovery column to the table.');
    const isDated = args.tradeDate !== undefined;
    const width = options.field === undefined ? Object.keys(MANY_NAME_FIELDS).length - Number(!isDated) : 1;
    checkResultSize(quotes.quoteCount * width, 'table');
    const conventions = conventionsOf(args.tradeDate, options);
    checkConventions(conventions);
    const calibrateName = calibratorFor(args.discount, conventions, options);

    const rows: NameRow[] = [];
    for (const cells of quotes.rows) {
      try {
        rows.push(...rowsOfName(quotes, cells, options.quote, args.recovery, calibrateName));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        rows.push(failedNameRow(cells[quotes.nameColumn] ?? '', error.message, isDated));
      }
      yield;
    }
    return rows;
  },
});
