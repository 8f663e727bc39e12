import { isoText } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { errorsOption, fieldOption } from '../../functions/runner/declaration';
import { writeWorkbook } from '../../hosts/xlsx/writeWorkbook';
import { date } from '../../read/values/dates';
import { readSettings, splitSettings } from '../../read/values/optionText';
import { recovery } from '../../read/values/recovery';
import type { ReadBook, ResultSettings } from '../../sheets/models/book/results';
import { valueSheets } from '../../sheets/models/book/valueSheets';
import { csvOfCells } from '../csv';
import { checkOut, STANDARD_INPUT, writeOutput, writeWhole } from '../files';
import { readFlag } from '../flags';
import { Notes, tellFailures } from '../notes';
import { showProgress, tell, withProgress } from '../terminal';
import { BookFiles, type Days, type MarketFlags } from './inputs';
import { TABLE_NAMES, tableOf, TABLES, type Table, type TableName } from './tables';

export interface MarkFlags extends MarketFlags {
  readonly date: string;
  readonly dateBefore?: string;
  readonly show?: TableName;
  readonly recovery?: string;
  readonly options?: string;
  readonly strict?: boolean;
  readonly out?: string;
  readonly force?: boolean;
}

function daysOf(flags: MarkFlags, isWorkbook: boolean): Days {
  const day = readFlag('--date', date, flags.date, '2026-10-14') as number;
  const dateBefore = readFlag('--date-before', date, flags.dateBefore, '2026-10-13');
  const isExplain = flags.show === 'explain';
  const hasEarlier =
    (dateBefore ?? flags.quotesBefore ?? flags.rateBefore ?? flags.ratesBefore) !== undefined;
  if (hasEarlier && !isExplain && !isWorkbook)
    throw new InputError(
      '--show',
      'the earlier day is only for the P&L. Add --show explain, or drop its flags.',
    );
  if (dateBefore === undefined && (hasEarlier || isExplain))
    throw new InputError(
      '--date-before',
      'is missing. Give the day that the P&L starts from, and its quotes with --quotes-before unless --quotes holds both days.',
    );
  if (dateBefore !== undefined && dateBefore > day)
    throw new InputError(
      '--date-before',
      `${isoText(dateBefore)} is after --date ${isoText(day)}. Exchange them.`,
    );
  return { date: day, dateBefore };
}

/** The options by name, with --recovery among them. One that no shown table takes is refused. */
function settingsOf(flags: MarkFlags, shown: readonly TableName[]): Map<string, unknown> {
  const offered = new Set(TABLE_NAMES.flatMap((table) => TABLES[table].fn.options));
  const known = [...offered].filter((option) => option !== fieldOption && option !== errorsOption);
  const settings = readSettings(splitSettings([[flags.options ?? '']]), known);
  for (const name of settings.keys()) {
    const takers = TABLE_NAMES.filter((table) =>
      TABLES[table].fn.options.some((option) => option.name === name),
    );
    if (!takers.some((table) => shown.includes(table)))
      throw new InputError(
        'options',
        `${name} is for --show ${takers.join(' or ')}. Drop it, or show that table.`,
      );
  }
  const given = readFlag('--recovery', recovery, flags.recovery, '40% or 0.4');
  if (given === undefined) return settings;
  if ((settings.get('recovery') ?? given) !== given)
    throw new InputError('--recovery', 'differs from the recovery in --options. Keep one.');
  return settings.set('recovery', given);
}

interface Output {
  readonly content: string | Uint8Array;
  readonly tables: readonly Table[];
}

function tellOutcome(tables: readonly Table[]): void {
  // A trade that fails does so in every table, and is listed once.
  tellFailures(tables.find(({ failures }) => failures.length > 0)?.failures ?? []);
  for (const { tally } of tables) tell(tally);
}

function csvOf(show: TableName, inputs: ReadBook, settings: ResultSettings): Output {
  const table = tableOf(show, inputs, settings);
  tellOutcome([table]);
  const cells = table.cells(settings.by);
  const isDate = cells[0].map((label) => table.fn.result.fields[String(label)]?.format === 'date');
  const dated = cells.map((row) =>
    row.map((cell, i) => (isDate[i] && typeof cell === 'number' ? isoText(cell) : cell)),
  );
  return { content: csvOfCells(dated), tables: [table] };
}

async function workbookOf(inputs: ReadBook, settings: ResultSettings, notes: Notes): Promise<Output> {
  const results = {
    positions: tableOf('positions', inputs, { ...settings, unit: 'bp' }),
    risk: tableOf('risk', inputs, { ...settings, hedge: undefined }),
    hedges: settings.hedge === undefined ? undefined : tableOf('risk', inputs, settings),
    explain: inputs.before && tableOf('explain', inputs, settings),
  };
  const tables = Object.values(results).filter((table) => table !== undefined);
  tellOutcome(tables);
  const warnings = tables
    .filter(({ failures }) => failures.length > 0)
    .map(({ tally }) => `${tally} Status says why the others failed.`);
  const plans = withProgress(
    'Laying out the report',
    valueSheets(inputs, results, settings, [...warnings, ...notes.sentences]),
  );
  showProgress('Writing the workbook');
  return { content: await writeWorkbook(plans, { announce: (change) => tell(`Note: ${change}`) }), tables };
}

/** Runs `hazardline mark`, and gives the number of trades and curves that lack some figure. */
export async function markFile(path: string, flags: MarkFlags): Promise<number> {
  const { out, force = false, show = 'positions' } = flags;
  const paths = [path, flags.quotes, flags.rates, flags.quotesBefore, flags.ratesBefore];
  if (paths.filter((each) => each === STANDARD_INPUT).length > 1)
    throw new InputError('standard input', 'can hold only one of the files. Name the others.');
  const isWorkbook = checkOut(out, force, paths);
  const days = daysOf(flags, isWorkbook);
  const shown = isWorkbook
    ? TABLE_NAMES.filter((table) => table !== 'explain' || days.dateBefore !== undefined)
    : [show];
  const options = settingsOf(flags, shown);
  const notes = new Notes(flags.strict ?? false);
  const inputs = await new BookFiles(flags, options, notes).read(path, days);
  notes.stopIfStrict();

  const settings = {
    ...Object.fromEntries(options),
    hedgeCoupon: options.get('hedge_coupon'),
  } as ResultSettings;
  const { content, tables } = isWorkbook
    ? await workbookOf(inputs, settings, notes)
    : csvOf(show, inputs, settings);
  if (out === undefined) await writeOutput(content as string);
  else {
    writeWhole(out, content, force);
    tell(`Wrote ${out}.`);
  }
  return tables.reduce((count, { failures }) => count + failures.length, 0);
}
