import { isFailure } from '../../../engine/book/figures';
import { yearsBetween } from '../../../engine/dates/day';
import { InputError } from '../../../engine/errors';
import { LIMITS } from '../../../engine/limits';
import type { Work } from '../../../engine/work';
import { ecl } from '../../../functions/losses/ecl';
import { defaultProbabilities } from '../../../functions/ratings/horizons';
import { shift } from '../../../functions/ratings/shift';
import { hasStages, type LoanTape } from '../../../read/schemas/losses/loans';
import { counted, listed } from '../../../read/wording';
import { columnLetters } from '../../address';
import type { Arguments, Options } from '../../builder/arguments';
import type { Range } from '../../builder/range';
import type { Spill } from '../../builder/spill';
import { STYLES } from '../../builder/style';
import { optionalField } from '../inputs';
import type { ModelSheet } from '../modelSheet';
import { matrixInput, oneYearMatrix } from '../ratings';
import { failedLoans, type LossInputs } from './inputs';
import { loanTable, scenarioTable } from './inputTables';
import { headlineCount, writeSummary } from './summary';

/** Default probabilities are tabulated at least this far, so that a term can be retyped. */
const LEAST_YEARS = 30;
const LOAN_RESULT_COLUMNS = 8;

/** The tape without the loans that cannot be valued, of which the sheet and the preview then warn. */
function valuedLoans(sheet: ModelSheet, inputs: LossInputs): LoanTape {
  const { tape } = inputs;
  const failed = failedLoans(inputs);
  if (failed.length === 0) return tape;
  if (failed.length === tape.loans.length)
    throw new InputError('loans', `No loan can be valued. ${failed[0].fault.fault}`);
  const ids = listed(failed.map(({ loan }) => String(loan.id)));
  const warning = `The figures leave out ${counted(failed.length, 'loan')} that could not be valued: ${ids}. The first fault: ${failed[0].fault.fault}`;
  sheet.note(`${warning} To count a loan that you correct, run the wizard again.`, STYLES.warning);
  sheet.preview.warnings.push(warning);
  const places = new Set(failed.map(({ index }) => index));
  const isKept = (_: unknown, index: number): boolean => !places.has(index);
  return { ...tape, loans: tape.loans.filter(isKept), sources: tape.sources?.filter(isKept) };
}

function yearsNeeded({ loans }: LoanTape, date = 0): number {
  const longest = loans.reduce(
    (most, { term }) =>
      isFailure(term)
        ? most
        : Math.max(most, typeof term === 'number' ? term : yearsBetween(date, term.date)),
    LEAST_YEARS,
  );
  return Math.min(Math.ceil(longest), LIMITS.years);
}

/** By year and rating, under each scenario's path if there are any. */
function* writeDefaults(
  sheet: ModelSheet,
  matrix: Range,
  paths: Arguments<typeof shift> | undefined,
  years: number,
): Work<Range> {
  const title = 'Cumulative default probabilities';
  const { row, column } = sheet.cursor;
  let table: Range;
  if (paths)
    table = yield* sheet.section(title, shift, { matrix, ...paths }, { show: 'table', years }, 'probability');
  else {
    const values = Array.from({ length: years }, (_, i) => i + 1);
    const terms = sheet.skip(2).table([{ header: 'Years', values, format: 'count', style: STYLES.working }]);
    sheet.moveTo({ row, column: column + 2 });
    table = yield* sheet.section(title, defaultProbabilities, { matrix, terms }, {}, 'probability');
  }
  const [header, ...rows] = sheet.valuesOf(table);
  const certain = header.find((label, i) => label !== 'Term' && rows.some((each) => each[i] === 1));
  if (certain === undefined) return table;
  throw new InputError('matrix', `${certain} is certain to default within ${years} years. Check its row.`);
}

/** Expected credit losses of a loan tape, on the default probabilities of a transition matrix. */
export function* lossModel(
  sheet: ModelSheet,
  inputs: LossInputs,
): Work<Record<'totals' | 'byLoan', Spill<typeof ecl>>> {
  const { settings = {}, scenarios } = inputs;
  const tape = valuedLoans(sheet, inputs);
  const isStaged = hasStages(tape, settings);
  const hasPaths = scenarios?.some(({ path }) => path.length > 0) ?? false;
  const currencies = [...new Set(tape.loans.map(({ currency = '' }) => currency))];
  if (currencies.length > 1 && currencies.includes(''))
    throw new InputError('loans', 'Only some of the loans have a currency. Give one for each.');
  // Retyping can add a currency, or a row for the loans whose stage is unknown.
  const room = (isStaged ? 3 : 1) * currencies.length + 1;
  const scenarioRoom = scenarios ? scenarios.length * (currencies.length + 1) : 0;
  const cells = sheet.inputs(
    {
      tradeDate: optionalField('Reporting date', settings.date, 'date'),
      lgd: optionalField('LGD if missing', settings.lgd, 'rate'),
      loanRate: optionalField('Rate if missing', settings.rate, 'rate'),
      correlation: optionalField('Correlation', hasPaths ? inputs.correlation : undefined, 'probability'),
      matrix: matrixInput(inputs.matrix),
      scenarios: scenarios && scenarioTable(scenarios),
      loans: loanTable(tape),
    },
    headlineCount(currencies),
    1 + room + (scenarios ? 3 + scenarioRoom : 0),
  );
  const { loans, matrix } = cells;

  const typed = { date: cells.tradeDate, lgd: cells.lgd, rate: cells.loanRate };
  function optionsFor(by?: 'stage' | 'scenario' | 'currency'): Options<typeof ecl> {
    const { stage, repayment, frequency } = settings;
    const fixed = {
      by,
      stage,
      repayment,
      frequency,
      interest: inputs.withInterest ? 'yes' : undefined,
    } as const;
    return Object.values(typed).some(Boolean) ? sheet.optionTable<typeof ecl>({ ...fixed, ...typed }) : fixed;
  }
  const options = {
    totals: optionsFor(isStaged ? 'stage' : 'currency'),
    scenarios: scenarios && optionsFor('scenario'),
    loans: optionsFor(),
  };

  // Each loan's result stands on its own row. What only feeds the results is beyond those, and beyond every input.
  const loanResults = { row: loans.row - 2, column: loans.columns + 1 };
  const beyond = Math.max(
    loanResults.column + LOAN_RESULT_COLUMNS,
    matrix.columns,
    cells.scenarios?.columns ?? 0,
  );
  sheet.moveTo({ row: 0, column: beyond + 1 });
  const paths = hasPaths ? { z: cells.scenarios, correlation: cells.correlation } : undefined;
  const yearly = yield* oneYearMatrix(sheet, matrix, inputs.matrix);
  const defaultProbs = yield* writeDefaults(sheet, yearly, paths, yearsNeeded(tape, settings.date));
  const defaultsShown = sheet.preview.tables.splice(0);
  const args = { loans, defaultProbs, scenarios: cells.scenarios };

  function* writeTotals(): Work<Spill<typeof ecl>> {
    const totals = yield* sheet.section(isStaged ? 'Losses by stage' : 'Losses', ecl, args, options.totals);
    sheet.leaveRoom(totals, room);
    if (!options.scenarios) return totals;
    sheet.skip(room + 1 - totals.rows);
    const each = yield* sheet.section('In each scenario, unweighted', ecl, args, options.scenarios);
    sheet.leaveRoom(each, scenarioRoom);
    return totals;
  }
  const totals = yield* sheet.answering(writeTotals());
  sheet.moveTo({ row: 0, column: defaultProbs.column + Math.max(defaultProbs.columns, yearly.columns) + 1 });
  writeSummary(sheet, { table: totals, room, hasStages: isStaged, currencies });
  const byLoan = yield* sheet.moveTo(loanResults).section('Losses by loan', ecl, args, options.loans);
  // In whole units, so that a narrow pane shows the ECL.
  const lossesShown = sheet.preview.tables
    .splice(0)
    .map((table) => ({ ...table, formatAt: () => 'count' as const }));
  sheet.preview.tables.push(...lossesShown, ...defaultsShown);
  const whereabouts = `The loans are below, with their losses from ${byLoan.cell(0).relative}. The default probabilities start in column ${columnLetters(defaultProbs.column)}.`;
  sheet.put(matrix.cell(-2), whereabouts, 'text', STYLES.note);
  sheet.printedColumns = beyond;
  return { totals, byLoan };
}
