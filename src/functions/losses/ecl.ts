import type { Day } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { loanLosses, ONLY_SCENARIO } from '../../engine/losses/expectedLoss';
import type { Fillable, LoanSettings } from '../../engine/losses/loans';
import { amountsOf, lossStatus, lossTotals, type LossAmounts } from '../../engine/losses/lossReport';
import { negativeOption } from '../../read/schemas/hazard';
import { readDefaultTables } from '../../read/schemas/losses/defaultTables';
import { loanCurves, tablesFor } from '../../read/schemas/losses/loanCurves';
import { hasStages, readLoans, type LoanTape } from '../../read/schemas/losses/loans';
import { paymentsAYear } from '../../read/values/frequency';
import { loanRate, lossShare, repayment, stage } from '../../read/schemas/losses/loanValues';
import { readScenarios } from '../../read/schemas/losses/scenarios';
import { oneOf, option, yesOrNo } from '../../read/values/choice';
import { datesOption } from '../../read/values/dateOrder';
import { date } from '../../read/values/dates';
import { declare } from '../runner/declaration';
import { optional, whole } from '../runner/parameter';
import { Block, field, positionTable, type PositionRow, type Value } from '../runner/result';

const FIELDS = {
  Id: field('text', 'As in loans, else the loan’s number from 1. Left out with the option by.'),
  Scenario: field('text', 'With by=scenario.'),
  Currency: field('text', 'Only where loans gives it.'),
  Stage: field('count', 'Only where the loans have stages. With by=stage it comes first.'),
  Exposure: field('amount', 'As in loans, even if the loan fails.'),
  '12-month ECL': field('amount', 'The expected loss from defaults within a year.'),
  'Lifetime ECL': field('amount', 'The expected loss from defaults up to maturity.'),
  ECL: field('amount', 'The 12-month figure in Stage 1, else the lifetime one. Only with stages.'),
  Status: field('text', 'OK, or what is wrong. A total with a failed loan begins Incomplete.'),
};

type LossRow = PositionRow<keyof typeof FIELDS>;

function checkColumns({ columns }: LoanTape, fills: Partial<Fillable>, needsRatings: boolean): void {
  const lacks = (problem: string): InputError => new InputError('loans', `has no ${problem}.`);
  if (fills.lgd === undefined && !columns.includes('lgd') && !columns.includes('recovery'))
    throw lacks('LGD or Recovery. Add that column, or an option such as lgd=45%');
  if (fills.rate === undefined && !columns.includes('rate'))
    throw lacks('Rate to discount at. Add that column, or an option such as rate=5%');
  if (needsRatings && !columns.includes('rating'))
    throw lacks('Rating, and defaultProbs is by rating. Add that column, or give one curve');
}

export const ecl = declare({
  name: 'PORTFOLIO.ECL',
  summary:
    'The expected credit loss of each loan in a tape, over 12 months and its lifetime, or totals by stage.',
  formula:
    'Lifetime ECL = LGD·Σ B·v^(f·b)·[Q(a) − Q(b)] over the periods from a to b, where B is the opening balance, f the payments a year and v = 1/(1 + Rate/f). The 12-month figure caps a and b at 1 inside Q.',
  notes: [
    'Term is what remains, in years unless its header says months. Periods count back from maturity. Repayment is bullet, linear or annuity; prepayment and undrawn limits are not modelled.',
    'Stage 3, which a rating of D imposes, loses LGD × Exposure on both horizons. Any other loan past maturity fails. Without stages there is no ECL column, and Lifetime ECL is the CECL figure.',
    'A rating takes its own column, else its letter grade’s on either agency’s scale (BBB− and Baa2 take BBB), else its band’s. Hazard rates are flat between the terms and beyond them.',
    'Each scenario’s losses are weighted, never its inputs. PD scale multiplies hazard rates, and LGD scale multiplies LGD up to 100%.',
    'A loan that fails holds #VALUE!, and Status says why. So does any total that it belongs to, or might. Currencies are never added.',
  ],
  source: 'IFRS 9, section 5.5',
  parameters: {
    loans: whole(
      'a table headed Exposure, Term or Maturity date, LGD or Recovery, and Rate, and maybe Id, Currency, Rating, Stage, Repayment and Frequency',
      'The loans, a row each, with their headers. Columns may come in any order, and others are ignored.',
      (grid, context) => (settings: LoanSettings) =>
        readLoans({ grid }, { ...context, tradeDate: settings.date }, settings),
      [datesOption],
    ),
    defaultProbs: whole(
      'a hazard rate or curve; or Term beside a cumulative column per rating, and maybe a Scenario column',
      'The default probabilities, such as RATING.DEFAULTPROB or RATING.SHIFT with show=table gives.',
      (grid, context) => (tradeDate: Day | undefined) => readDefaultTables(grid, { ...context, tradeDate }),
      [negativeOption],
    ),
    scenarios: optional({
      ...whole(
        'a table headed Scenario and Weight, and maybe PD scale and LGD scale',
        'The scenarios, a row each. Their weights sum to 1.',
        (grid, context) => readScenarios({ grid }, context),
      ),
      zeroIsBlank: true,
    }),
  },
  options: [
    option(
      'by',
      oneOf(['stage', 'scenario', 'currency'], { ccy: 'currency' }),
      'Sums the loans of each currency: by stage, under each scenario unweighted, or all together.',
    ),
    option('date', date, 'The reporting date, from which maturity dates count in years of 365 days.'),
    option('lgd', lossShare, 'The loss given default of loans that have none.'),
    option('rate', loanRate, 'The effective interest rate of loans that have none.'),
    option('stage', stage, 'The stage of loans that have none.'),
    option('repayment', repayment, 'How loans that do not say are repaid.', 'bullet'),
    option('frequency', paymentsAYear, 'The payments a year of loans that do not say.', 12),
    option('interest', yesOrNo, 'Whether a period’s interest is lost with its balance.', 'no'),
  ],
  result: positionTable(FIELDS),
  example: {
    args: [
      [
        ['Id', 'Exposure', 'Term', 'Rate', 'LGD', 'Rating', 'Stage'],
        ['L1', 1_000_000, 3, 0.05, 0.45, 'BBB', 1],
        ['L2', 250_000, 2, 0.08, 0.6, 'BB-', 2],
      ],
      [
        ['Term', 'BBB', 'BB'],
        [1, 0.002, 0.01],
        [3, 0.01, 0.05],
      ],
      null,
      'frequency=1',
    ],
    gives: { '12-month ECL': [857.143, 1388.89], ECL: [857.143, 3987.42] },
  },
  *run(args, options) {
    const { by } = options;
    const tables = tablesFor(args.defaultProbs(options.date), args.scenarios);
    const scenarios = args.scenarios ?? [
      { ...ONLY_SCENARIO, name: tables[0].scenario ?? ONLY_SCENARIO.name },
    ];
    const tape = yield* args.loans(options);
    checkColumns(tape, options, tables[0].ratings !== undefined);
    const isStaged = hasStages(tape, options);
    if (by === 'stage' && !isStaged)
      throw new InputError('loans', 'has no Stage to sum by. Add that column, or use by=currency.');
    const settings = { ...options, hasStages: isStaged, withInterest: options.interest === 'yes' };
    const lines = yield* loanLosses(tape.loans, loanCurves(tables, tape.loans), scenarios, settings);
    const hasCurrencies = by === 'currency' || tape.loans.some(({ currency }) => currency);
    const rowOf = (start: Partial<LossRow>, amounts: LossAmounts, currency = ''): LossRow => ({
      Id: start.Id,
      Scenario: start.Scenario,
      Currency: hasCurrencies ? currency : undefined,
      Stage: start.Stage,
      Exposure: amounts.exposure,
      '12-month ECL': amounts.twelveMonth,
      'Lifetime ECL': amounts.lifetime,
      ECL: isStaged ? amounts.allowance : undefined,
      Status: start.Status,
    });
    const weights = scenarios.map(({ weight }) => weight);
    if (!by)
      return lines.map((line) =>
        rowOf(
          { Id: line.loan.id, Stage: line.stage, Status: lossStatus(line) },
          amountsOf(line, weights),
          line.loan.currency,
        ),
      );
    const rows: LossRow[] = [];
    for (const scenario of by === 'scenario' ? scenarios : [undefined]) {
      const own = scenario ? scenarios.map((each) => Number(each === scenario)) : weights;
      for (const total of lossTotals(lines, own, by === 'stage')) {
        const Stage = by === 'stage' ? (total.stage ?? '') : undefined;
        rows.push(rowOf({ Scenario: scenario?.name, Stage, Status: total.status }, total, total.currency));
      }
      yield;
    }
    if (by !== 'stage') return rows;
    const labels = [...new Set(['Stage', ...Object.keys(FIELDS)])] as (keyof typeof FIELDS)[];
    const shown = labels.filter((label) => rows[0][label] !== undefined);
    const cells = rows.map((row) => shown.map((label) => row[label] as Value | InputError));
    return new Block<Value | InputError>([shown, ...cells], true);
  },
});
