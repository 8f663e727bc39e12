import { extname } from 'node:path';
import { plainContext, type ValueType } from '../read/context';
import { SWAP_OPTIONS } from '../read/schemas/discount';
import { rate } from '../read/values/decimals';
import { recovery } from '../read/values/recovery';
import { unitOption } from '../read/values/units';
import { readSettings, splitSettings } from '../read/values/optionText';
import { UNIT_DIVISORS, type Unit } from '../read/values/quantity';
import { date } from '../read/values/dates';
import type { QuoteKind } from '../engine/cds/calibrate';
import { isoText } from '../engine/dates/day';
import { InputError, inPercent } from '../engine/errors';
import { BOOTSTRAP_OPTIONS } from '../functions/curves/bootstrap';
import { counted } from '../read/files/fileSize';
import type { Choices } from '../read/choices';
import type { QuoteSet } from '../read/layouts/quotes/types';
import { curveFitter } from '../sheets/models/curve/fit';
import type { Market } from '../sheets/models/curve/request';
import type { NameOutcome } from '../sheets/models/curve/summarySheet';
import { csvOf, rowsOf } from './csv';
import { checkTarget, readSource, writeWhole } from './files';
import { readQuotes } from './quotes';
import { ratesIn } from './rates';
import { progressOf, tell } from './terminal';
import { workbookOf } from './workbook';

export interface BootstrapFlags extends Omit<Choices, 'tradeDate' | 'quote'> {
  readonly rate?: string;
  readonly rates?: string;
  readonly recovery?: string;
  readonly tradeDate?: string;
  readonly options?: string;
  readonly encoding?: string;
  readonly out?: string;
  readonly force?: boolean;
}

/** The market's convention for senior unsecured debt. */
const USUAL_RECOVERY = 0.4;
const SHOWN_FAILURES = 20;

/** Reads a flag as a cell is read, but with a remedy that suits a command line. */
function readFlag<T>(
  flag: string,
  kind: ValueType<T>,
  text: string | undefined,
  examples: string,
): T | undefined {
  try {
    return text === undefined ? undefined : kind.read(text, plainContext(flag));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      flag,
      `${error.problem.split('. ')[0].replace(/\.$/, '')}. Write it as ${examples}.`,
    );
  }
}

async function discountOf(flags: BootstrapFlags): Promise<Market['discount']> {
  if (flags.rates !== undefined) return ratesIn(await readSource(flags.rates, flags.encoding));
  const flat = readFlag('--rate', rate, flags.rate, '5% or 0.05');
  if (flat === undefined)
    throw new InputError(
      '--rate',
      'is missing. Give a flat rate, such as --rate 5%, or a table with --rates FILE.',
    );
  return flat;
}

/** The file's own recoveries come first, as a table's do in HAZARD.BOOTSTRAPALL. */
function usualRecoveryOf(sets: readonly QuoteSet[], given: number | undefined): number {
  const lacking = sets.filter((set) => set.recovery === undefined && !set.problem).length;
  const own = sets.filter((set) => set.recovery !== undefined).length;
  if (given === undefined && lacking > 0)
    tell(
      `Note: A recovery of ${inPercent(USUAL_RECOVERY)} is assumed for ${counted(lacking, 'name')}. Set it with --recovery.`,
    );
  if (given !== undefined && own > 0)
    tell(`Note: The file's own recovery is used for ${counted(own, 'name')}, not --recovery.`);
  return given ?? USUAL_RECOVERY;
}

function fitAll(sets: readonly QuoteSet[], market: Market, usualRecovery: number): NameOutcome[] {
  const fit = curveFitter(market);
  const progress = progressOf('Fitted', sets.length);
  return sets.map(({ problem, ...set }, i) => {
    progress(i);
    if (problem) return { name: set.name, problem };
    try {
      return fit({ ...set, recovery: set.recovery ?? usualRecovery });
    } catch (error) {
      // A fault in the options is every name's, unless the names bring coupons of their own.
      const isShared =
        (error as InputError).argument === 'options' && !sets.some(({ coupon }) => coupon !== undefined);
      if (!(error instanceof InputError) || isShared) throw error;
      return { name: set.name, problem: error.message };
    }
  });
}

function reportFailures(outcomes: readonly NameOutcome[]): number {
  const failures = outcomes.filter((outcome) => 'problem' in outcome);
  for (const { name, problem } of failures.slice(0, SHOWN_FAILURES)) tell(`Failed: ${name}: ${problem}`);
  if (failures.length > SHOWN_FAILURES)
    tell(`The other ${counted(failures.length - SHOWN_FAILURES, 'failure')} are in the result.`);
  tell(
    `Fitted ${(outcomes.length - failures.length).toLocaleString('en-US')} of ${counted(outcomes.length, 'name')}.`,
  );
  return failures.length;
}

/** Runs `hazardline bootstrap`, and gives the number of names that failed. */
export async function bootstrapFile(path: string, flags: BootstrapFlags): Promise<number> {
  const { out, force = false, options = '' } = flags;
  const format = extname(out ?? '').toLowerCase();
  if (/^\.(xls[mb]?|ods)$/.test(format))
    throw new InputError('--out', `cannot write ${format} files. Use .xlsx or .csv.`);
  if (out !== undefined) checkTarget(out, force, [path, flags.rates ?? path]);
  const settings = readSettings(splitSettings([[options]]), [
    ...BOOTSTRAP_OPTIONS,
    ...SWAP_OPTIONS,
    unitOption,
  ]);
  const optionUnit = settings.get('unit') as Unit | undefined;
  const tradeDate = readFlag('--trade-date', date, flags.tradeDate, '2026-12-21');
  const givenRecovery = readFlag('--recovery', recovery, flags.recovery, '40% or 0.4');
  const discount = await discountOf(flags);

  const choices = {
    ...flags,
    unit: flags.unit ?? optionUnit,
    tradeDate,
    quote: settings.get('quote') as QuoteKind | undefined,
  };
  const { sets, quote, date: quoted } = await readQuotes(path, choices, flags.encoding);
  if (tradeDate === undefined && quoted !== undefined && !settings.has('legs'))
    tell(`Note: Terms are year fractions. For the standard contract, add --trade-date ${isoText(quoted)}.`);
  const outcomes = fitAll(
    sets,
    { discount, tradeDate, quote, options },
    usualRecoveryOf(sets, givenRecovery),
  );
  const failures = reportFailures(outcomes);

  const csv = (): string =>
    csvOf(rowsOf(outcomes, sets, tradeDate !== undefined), UNIT_DIVISORS[optionUnit ?? 'decimal']);
  if (out === undefined) process.stdout.write(csv());
  else {
    writeWhole(out, format === '.xlsx' ? await workbookOf(outcomes) : csv(), force);
    tell(`Wrote ${out}.`);
  }
  return failures;
}
