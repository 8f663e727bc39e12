import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json';
import { InputError } from '../engine/errors';
import { bootstrapFile, type BootstrapFlags } from './bootstrap';
import { addAnswerFlags, QUOTE_FLAGS, RATE_FLAGS } from './flags';
import { PLAYGROUND_PORT, servePlayground } from './server';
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
  .addOption(
    new Option('--rate <rate>', 'a flat, continuously compounded interest rate, such as 5%').conflicts(
      'rates',
    ),
  )
  .option(
    '--rates <file>',
    'zero rates, discount factors, par yields or swap quotes; a curve per currency will do',
  )
  .option('--recovery <rate>', 'for names that have none in the file (default: 40%)')
  .option('--trade-date <date>', 'fit ISDA standard contracts traded on this day, such as 2026-12-21')
  .option('--options <text>', 'options of HAZARD.BOOTSTRAP, such as "annual table" or "negative=zero"')
  .option('--out <file>', 'write CSV to this file, or a live workbook if it ends in .xlsx')
  .option('--force', 'replace that file if it exists')
  .option('--strict', 'stop with exit status 2 at any note of a guess or an omission')
  .option('--encoding <name>', 'of text that is neither Unicode nor Windows-1252, such as windows-1250')
  .addHelpText(
    'after',
    '\nExample:\n  hazardline bootstrap quotes.csv --rate 4% --trade-date 2026-12-21 --out curves.xlsx',
  )
  .action(async (file: string, flags: BootstrapFlags) => {
    if ((await bootstrapFile(file, flags)) > 0) process.exitCode ??= SOME_NAMES_FAILED;
  });

addAnswerFlags(bootstrap, 'Where the file of quotes leaves it open:', QUOTE_FLAGS);
addAnswerFlags(bootstrap, 'Where the file of rates leaves it open:', RATE_FLAGS);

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
    program.error(`error: unknown command '${unknown}'. The commands are bootstrap and site.`);
  console.log((await servePlayground(DIST, port)).announcement);
});

function messageOf(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  const argument = FLAG_NAMES[error.argument] ?? error.argument;
  return `${argument}: ${error.problem.replaceAll('tradeDate', FLAG_NAMES.tradeDate)}`;
}

function fail(error: unknown): void {
  if (!(error instanceof CommanderError)) tell(`error: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : NOTHING_DONE;
}

muteStreamErrors(() => (process.exitCode = NOTHING_DONE));
program.parseAsync().catch(fail);
