import { FACE } from '../../engine/bonds/bond';
import { termText } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import type { YieldBasis } from '../../read/schemas/yields';
import type { Compounding } from '../../read/table/header';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { bondYieldModel, type BondYieldInputs } from '../models/bonds';
import { BASIS_POINTS } from '../models/inputs';
import { ModelSheet } from '../models/modelSheet';
import { compounded } from '../models/rates';
import { per } from '../native/formulas';
import { WorkTable } from '../native/workTable';
import { checkCount, EXERCISE, FIRST_GUESS, type Exercise, type ExerciseCells } from './exercise';
import { recoveryCases } from './market';

const CONTINUOUS_ZEROS: YieldBasis = { kind: 'zero', compounding: 'continuous' };
const KIND_WORDS = { zero: 'zero yield', par: 'par yield', forward: 'forward rate' } as const;

const CONDITIONAL = 'Conditional default probability';
const FACTOR_HEADERS = [
  'Term',
  'Default-free factor',
  'Survival',
  'Default probability',
  'Expected loss',
  'Risky factor',
] as const;

function factorOf(rate: string, years: string, compounding: Compounding): string {
  if (compounding === 'continuous') return `EXP(-${rate}*${years})`;
  if (compounding === 'simple') return `1/(1+${rate}*${years})`;
  return `(1+${rate}${per(compounding)})^(-${years}${compounding === 1 ? '' : `*${compounding}`})`;
}

const couponsAYear = ({ compounding }: YieldBasis): number =>
  typeof compounding === 'number' ? compounding : 1;

/** A table without interpolation can price a par bond only if it has a row for each coupon. */
function checkCouponDates({ yields }: BondYieldInputs, basis: YieldBasis): void {
  if (basis.kind !== 'par') return;
  const dateOf = (row: number): number => (row + 1) / couponsAYear(basis);
  const gap = yields.findIndex(({ term }, row) => Math.abs(term - dateOf(row)) > 1e-9);
  if (gap < 0) return;
  throw new InputError(
    EXERCISE,
    `An exercise in par yields needs one at each coupon date and no others, and ${termText(yields[gap].term)} stands where ${termText(dateOf(gap))} should.`,
  );
}

function write(
  sheet: SheetBuilder,
  inputs: BondYieldInputs,
  safe: YieldBasis,
  risky: YieldBasis,
): ExerciseCells {
  const { yields } = inputs;
  const recovery = sheet.input('Recovery', inputs.recovery, 'rate', 'Of the default-free value');
  const safeYield = compounded(`Default-free ${KIND_WORDS[safe.kind]}`, safe.compounding);
  const riskyYield = compounded(`Risky ${KIND_WORDS[risky.kind]}`, risky.compounding);
  const headers = ['Term', safeYield, riskyYield, CONDITIONAL, 'Market price', 'Model price', 'Miss (bp)'];
  const bonds = new WorkTable(sheet.skip(), headers, yields.length, STYLES.value);
  sheet
    .heading('The issuer’s discount factors')
    .note(
      'Expected loss is (1 − recovery) × default probability. The risky factor is the default-free one less that share.',
    );
  const factors = new WorkTable(sheet, FACTOR_HEADERS, yields.length, STYLES.value);
  const above = (header: (typeof FACTOR_HEADERS)[number], row: number): string =>
    row === 0 ? '' : `${factors.row(row - 1)(header)}*`;

  bonds.fill('Term', 'years', (row) => yields[row].term);
  bonds.fill(safeYield, 'rate', (row) => yields[row].riskFree, STYLES.input);
  bonds.fill(riskyYield, 'rate', (row) => yields[row].risky, STYLES.input);
  bonds.fill(CONDITIONAL, 'probability', () => null);
  bonds.fill('Market price', 'price', (_, cell) =>
    risky.kind === 'par'
      ? FACE
      : { formula: `${FACE}*${factorOf(cell(riskyYield), cell('Term'), risky.compounding)}` },
  );
  bonds.fill('Model price', 'price', (row, cell) => {
    const face = factors.row(row)('Risky factor');
    const coupons = `${cell(riskyYield)}${per(couponsAYear(risky))}*SUM(${factors.cell('Risky factor', 0)}:${face})`;
    return { formula: risky.kind === 'par' ? `${FACE}*(${face}+${coupons})` : `${FACE}*${face}` };
  });
  bonds.fill('Miss (bp)', 'number', (_, cell) => ({
    formula: `${BASIS_POINTS / FACE}*(${cell('Model price')}-${cell('Market price')})`,
  }));

  factors.fill('Term', 'years', (row) => ({ formula: bonds.row(row)('Term') }));
  factors.fill('Default-free factor', 'factor', (row, cell) => {
    const rate = bonds.row(row)(safeYield);
    if (safe.kind === 'zero') return { formula: factorOf(rate, cell('Term'), safe.compounding) };
    if (safe.kind === 'forward') {
      const years = row === 0 ? cell('Term') : `(${cell('Term')}-${factors.row(row - 1)('Term')})`;
      return { formula: above('Default-free factor', row) + factorOf(rate, years, safe.compounding) };
    }
    const coupon = rate + per(couponsAYear(safe));
    const left = row === 0 ? '1' : `(1-${coupon}*SUM(${factors.span('Default-free factor', 0, row)}))`;
    return { formula: `${left}/(1+${coupon})` };
  });
  factors.fill('Survival', 'probability', (row) => ({
    formula: `${above('Survival', row)}(1-${bonds.row(row)(CONDITIONAL)})`,
  }));
  factors.fill('Default probability', 'probability', (_, cell) => ({ formula: `1-${cell('Survival')}` }));
  factors.fill('Expected loss', 'probability', (_, cell) => ({
    formula: `(1-${recovery})*${cell('Default probability')}`,
  }));
  factors.fill('Risky factor', 'factor', (_, cell) => ({
    formula: `${cell('Default-free factor')}*(1-${cell('Expected loss')})`,
  }));

  const changing = bonds.span(CONDITIONAL);
  return {
    changing,
    misses: bonds.span('Miss (bp)'),
    problems: [
      ...recoveryCases(recovery),
      [`MAX(${changing})>=1`, 'A default probability must be under 100%'],
    ],
  };
}

/** Each period's default probability from zero or par yields (Jarrow and Turnbull), as `bondYieldModel` finds it. */
export function* bondYieldExercise(given: BondYieldInputs): Work<Exercise> {
  const inputs = { ...given, yields: [...given.yields].sort((a, b) => a.term - b.term) };
  const { riskFree = CONTINUOUS_ZEROS, risky = CONTINUOUS_ZEROS } = inputs.bases ?? {};
  checkCount(inputs.yields.length, 'yields');
  for (const basis of [riskFree, risky]) checkCouponDates(inputs, basis);
  const fitted = new ModelSheet('Fit');
  const { curve } = yield* bondYieldModel(fitted, inputs);
  const probabilities = fitted.numbersIn(curve.field(CONDITIONAL));
  return {
    title: 'Default probabilities from yields',
    sheetName: 'Yield exercise',
    task: `Find each period’s chance of default given survival to its start, in orange, at which the ${risky.kind === 'par' ? 'coupon bonds are worth par' : 'zeros have their prices'}.`,
    unknowns: probabilities.map((answer) => ({ start: FIRST_GUESS, answer, format: 'rate' })),
    lowest: probabilities.some((probability) => probability < 0) ? undefined : 0,
    write: (sheet) => write(sheet, inputs, riskFree, risky),
  };
}
