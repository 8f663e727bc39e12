import { isoText } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { errorsOption, fieldOption } from '../../functions/runner/declaration';
import { date } from '../../read/values/dates';
import { readSettings, splitSettings } from '../../read/values/optionText';
import { recovery } from '../../read/values/recovery';
import { csvOfCells } from '../csv';
import { checkOut, STANDARD_INPUT, writeOutput, writeWhole } from '../files';
import { readFlag } from '../flags';
import { Notes, tellFailures } from '../notes';
import { tell } from '../terminal';
import { BookFiles, type Days, type MarketFlags } from './inputs';
import {
  FUNCTIONS,
  REPORTS,
  TABLES,
  type Report,
  type ReportSettings,
  type Table,
  type TableName,
} from './reports';
import { reportWorkbook } from './workbook';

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
  const offered = new Set(TABLES.flatMap((table) => FUNCTIONS[table].options));
  const known = [...offered].filter((option) => option !== fieldOption && option !== errorsOption);
  const settings = readSettings(splitSettings([[flags.options ?? '']]), known);
  for (const name of settings.keys()) {
    const takers = TABLES.filter((table) => FUNCTIONS[table].options.some((option) => option.name === name));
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

const csvOf = ({ cells, formats }: Table): string =>
  csvOfCells(
    cells.map((row) =>
      row.map((cell, i) => (formats[i] === 'date' && typeof cell === 'number' ? isoText(cell) : cell)),
    ),
  );

/** Runs `hazardline mark`, and gives the number of trades and curves that lack some figure. */
export async function markFile(path: string, flags: MarkFlags): Promise<number> {
  const { out, force = false, show = 'positions' } = flags;
  const paths = [path, flags.quotes, flags.rates, flags.quotesBefore, flags.ratesBefore];
  if (paths.filter((each) => each === STANDARD_INPUT).length > 1)
    throw new InputError('standard input', 'can hold only one of the files. Name the others.');
  const isWorkbook = checkOut(out, force, paths);
  const days = daysOf(flags, isWorkbook);
  const shown = isWorkbook
    ? TABLES.filter((table) => table !== 'explain' || days.dateBefore !== undefined)
    : [show];
  const options = settingsOf(flags, shown);
  const notes = new Notes(flags.strict ?? false);
  const inputs = await new BookFiles(flags, options, notes).read(path, days);
  notes.stopIfStrict();

  const settings = {
    ...Object.fromEntries(options),
    hedgeCoupon: options.get('hedge_coupon'),
    ...(isWorkbook && { unit: 'bp' }),
  } as ReportSettings;
  const reports: Report[] = shown.map((table) => REPORTS[table](inputs, settings));
  // A trade that fails does so in every table, and is listed once.
  tellFailures(reports.find(({ failures }) => failures.length > 0)?.failures ?? []);
  for (const { tally } of reports) tell(tally);

  const csv = (): string => csvOf(reports[0].table(settings.by));
  if (out === undefined) await writeOutput(csv());
  else {
    if (isWorkbook && process.stderr.isTTY) tell('Writing the workbook…');
    const [positions, risk, explain] = reports;
    const content = isWorkbook
      ? await reportWorkbook({ positions, risk, explain }, days, settings, notes.sentences)
      : csv();
    writeWhole(out, content, force);
    tell(`Wrote ${out}.`);
  }
  return reports.reduce((count, { failures }) => count + failures.length, 0);
}
