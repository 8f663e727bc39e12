import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json';
import { InputError } from '../engine/errors';
import { commandProblem } from './advice';
import { bootstrapFile, type BootstrapFlags } from './bootstrap';
import { addAnswerFlags, earlier, QUOTE_FLAGS, RATE_FLAGS, TRADE_FLAGS } from './flags';
import { markFile, type MarkFlags } from './mark/mark';
import { TABLE_NAMES } from './mark/tables';
import { PLAYGROUND_PORT, servePlayground } from './server';
import { shareFile, type ShareFlags } from './share';
import { writeSite } from './site';
import { muteStreamErrors, tell } from './terminal';

const SOME_NAMES_FAILED = 1;
const NOTHING_DONE = 2;

/** The command is built into a folder of dist/. */
const DIST = join(__dirname, '..');

/** The engine knows its inputs by the worksheet's names. */
const FLAG_NAMES: Readonly<Record<string, string>> = {
  tradeDate: '--trade-date',
  options: '--options',
  discount: '--rates',
};

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number up to 65535.');
}

const RATES_HELP = 'zero rates, discount factors, par yields or swap quotes; a curve per currency will do';

const rateOption = (): Option =>
  new Option('--rate <rate>', 'a flat, continuously compounded interest rate, such as 5%').conflicts('rates');

const program = new Command('hazardline')
  .description(
    'Credit risk in Excel. With no command, serves the playground: a spreadsheet with the add-in, in your browser.',
  )
  .version(manifest.version)
  .option('--port <number>', 'the port of the playground; 0 takes any', readPort, PLAYGROUND_PORT)
  .enablePositionalOptions()
  .helpCommand(true)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();

const bootstrap = program
  .command('bootstrap')
  .description('fit a hazard curve to each name in a file of CDS quotes, and print the curves as CSV')
  .argument('<file>', 'CSV or .xlsx, in any usual layout; - reads standard input')
  .addOption(rateOption())
  .option('--rates <file>', RATES_HELP)
  .option('--recovery <rate>', 'for names that have none in the file (default: 40%)')
  .option('--trade-date <date>', 'fit ISDA standard contracts traded on this day, such as 2026-12-21')
  .option('--options <text>', 'options of HAZARD.BOOTSTRAP, such as "annual table" or "negative=zero"')
  .option('--out <file>', 'write CSV to this file, or a live workbook if it ends in .xlsx')
  .addHelpText(
    'after',
    '\nExample:\n  hazardline bootstrap quotes.csv --rate 4% --trade-date 2026-12-21 --out curves.xlsx',
  )
  .action(async (file: string, flags: BootstrapFlags) => {
    if ((await bootstrapFile(file, flags)) > 0) process.exitCode ??= SOME_NAMES_FAILED;
  });

const mark = program
  .command('mark')
  .description('value a list of CDS trades, and print the positions, the risk by tenor or the P&L as CSV')
  .argument('<trades>', 'CSV or .xlsx with Name, Notional, Coupon and Maturity; - reads standard input')
  .requiredOption('--quotes <file>', 'the CDS quotes, in any usual layout')
  .addOption(rateOption())
  .option('--rates <file>', RATES_HELP)
  .requiredOption('--date <date>', 'the valuation date, such as 2026-10-14')
  .addOption(new Option('--show <table>', 'what to print; positions by default').choices(TABLE_NAMES))
  .option('--date-before <date>', 'the earlier day of a P&L explain')
  .option('--quotes-before <file>', 'its quotes, unless --quotes is a history that holds both days')
  .addOption(new Option('--rate-before <rate>', 'its flat rate, if not the same').conflicts('ratesBefore'))
  .option('--rates-before <file>', 'its rates, unless --rates is a history or they are the same')
  .option('--recovery <rate>', 'for curves that have none in the file (default: 40%)')
  .option('--options <text>', 'options of CDS.BOOK, BOOKRISK or EXPLAIN, such as "by=name" or "hedge=5Y"')
  .option('--out <file>', 'write CSV to this file, or every table as a workbook if it ends in .xlsx')
  .addHelpText(
    'after',
    "\nThe earlier day's files take the same answers, or their own: --before-sheet, --before-rates-unit and so on." +
      '\n\nExample:\n  hazardline mark trades.csv --quotes quotes.csv --rate 3% --date 2026-10-14 --out report.xlsx',
  )
  .action(async (file: string, flags: MarkFlags) => {
    if ((await markFile(file, flags)) > 0) process.exitCode ??= SOME_NAMES_FAILED;
  });

for (const command of [bootstrap, mark]) {
  command
    .option('--force', 'replace that file if it exists')
    .option('--strict', 'stop with exit status 2 at any note of a guess or an omission')
    .option('--encoding <name>', 'of text that is neither Unicode nor Windows-1252, such as windows-1250');
  addAnswerFlags(command, 'Where the file of quotes leaves it open:', QUOTE_FLAGS);
  addAnswerFlags(command, 'Where the file of rates leaves it open:', RATE_FLAGS);
}
addAnswerFlags(mark, 'Where the file of trades leaves it open:', TRADE_FLAGS);
for (const flags of [QUOTE_FLAGS, RATE_FLAGS]) addAnswerFlags(mark, undefined, earlier(flags));

program
  .command('share')
  .description(
    'write a copy of a workbook that works without the add-in, and print the calls that are frozen',
  )
  .argument('<workbook>', 'an .xlsx file, saved with its values; - reads standard input')
  .requiredOption('--out <file>', 'the .xlsx file to write')
  .option('--force', 'replace that file if it exists')
  .option('--values', 'keep only the value of each call, which then does not follow its inputs')
  .addHelpText('after', '\nExample:\n  hazardline share pricing.xlsx --out pricing-portable.xlsx')
  .action((file: string, flags: ShareFlags) => shareFile(file, flags));

program
  .command('site')
  .description('write the static add-in, and its manifest, for an HTTPS address')
  .argument('<dir>', 'the folder to write')
  .requiredOption('--url <address>', 'where the folder will be served')
  .option('--force', 'write into a folder that holds other files')
  .action(async (directory: string, { url, force }: { url: string; force?: boolean }) => {
    const site = await writeSite({ dist: DIST, directory, url, force });
    console.log(
      `Wrote ${site.files} files. Upload ${directory} to ${url}, then install ${site.manifest} in Excel.`,
    );
  });

// Set last, as commands would inherit it: a mistyped command must not start the server.
program.allowExcessArguments().action(async ({ port }: { port: number }) => {
  const [unknown] = program.args;
  if (unknown !== undefined)
    program.error(`error: unknown command '${unknown}'. The commands are bootstrap, mark, share and site.`);
  console.log((await servePlayground(DIST, port)).announcement);
});

function messageOf(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  const argument = FLAG_NAMES[error.argument] ?? error.argument;
  return `${argument}: ${commandProblem(error).replaceAll('tradeDate', FLAG_NAMES.tradeDate)}`;
}

function fail(error: unknown): void {
  if (!(error instanceof CommanderError)) tell(`error: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : NOTHING_DONE;
}

muteStreamErrors(() => (process.exitCode = NOTHING_DONE));
program.parseAsync().catch(fail);
