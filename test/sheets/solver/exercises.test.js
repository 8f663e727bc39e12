import { dayOf } from '../../../src/engine/dates/day';
import { solverNames } from '../../../src/hosts/solverNames';
import { cellKey, parseArea } from '../../../src/sheets/address';
import { curveModel } from '../../../src/sheets/models/curve/curveModel';
import { fitCurve } from '../../../src/sheets/models/curve/fit';
import { sheetKindProblem } from '../../../src/sheets/models/curve/kinds';
import { finish } from '../../../src/engine/work';
import { NOTHING_TAKEN, takenAfter } from '../../../src/sheets/names';
import { exerciseSheets } from '../../../src/sheets/solver/exercise';
import { caseNamed } from '../../support/cases';
import { recalculate } from '../../support/libreOffice';
import { describeWithLibreOffice } from '../../support/programs';
import { expectClose } from '../../support/worksheet';
import {
  answersOf,
  bonds,
  calculated,
  cds,
  checkOf,
  DISNEY,
  EXERCISES,
  lattice,
  merton,
  nearMiss,
  unsolvedOf,
  valuesIn,
  withGuesses,
  yields,
  ZEROS,
} from './scenarios';

const [SOLVED, NOT_YET] = [/^Solved/, /^Not solved yet/];
const verdictOn = (plan, values) => checkOf(calculated(withGuesses(plan, values)));

/** Gauss-Jordan, on rows that end with their right-hand side. */
function solveLinear(rows) {
  rows.forEach((_, i) => {
    const pivot = rows[i].map((x) => x / rows[i][i]);
    rows = rows.map((row, k) => (k === i ? pivot : row.map((x, j) => x - row[i] * pivot[j])));
  });
  return rows.map((row) => row.at(-1));
}

/** Newton's method on the stored constraints, by differences, halving a step until the stored objective falls. */
function solveAsStored(plan) {
  const stored = Object.fromEntries(solverNames(plan).map(({ name, formula }) => [name.slice(7), formula]));
  const [changing, misses, objective] = [stored.adj, stored.lhs1, stored.opt].map((formula) =>
    parseArea(formula.split('!')[1]),
  );
  const lowest = Number(stored.rhs2 ?? -Infinity);
  function trial(x) {
    const sheet = calculated(withGuesses(plan, x));
    return { x, misses: valuesIn(sheet, misses), objective: valuesIn(sheet, objective)[0] };
  }
  let best = trial(valuesIn(plan, changing));
  // The loosest reading of the precision: relative to the largest miss at the start.
  const allowed = Number(stored.pre) * Math.max(1, ...best.misses.map(Math.abs));
  for (let steps = 0; steps < 50 && best.misses.some((miss) => Math.abs(miss) > allowed); steps++) {
    const from = best;
    const slopes = from.x.map((_, i) =>
      trial(from.x.map((x, j) => (i === j ? x + 1e-7 : x))).misses.map(
        (miss, k) => (miss - from.misses[k]) / 1e-7,
      ),
    );
    const step = solveLinear(from.misses.map((miss, k) => [...slopes.map((slope) => slope[k]), miss]));
    for (let share = 1; share > 1e-6 && best === from; share /= 2) {
      const next = trial(from.x.map((x, i) => Math.max(lowest, x - share * step[i])));
      if (next.objective < from.objective) best = next;
    }
  }
  return best.x;
}

describe.each(EXERCISES)('%s', (_, exercise) => {
  const [plan, answerSheet] = exerciseSheets(exercise, NOTHING_TAKEN);
  const answers = answersOf(exercise);

  test("the check turns for the engine's answer, and for no near miss", () => {
    expect(checkOf(plan)).toMatch(NOT_YET);
    expect(plan.cells.filter(({ isError }) => isError)).toEqual([]);
    const solved = calculated(withGuesses(plan, answers));
    expect(checkOf(solved)).toMatch(SOLVED);
    expectClose(
      valuesIn(solved, plan.solver.misses),
      answers.map(() => 0),
      { abs: 1e-8 },
    );
    answers.forEach((_, i) => expect(verdictOn(plan, nearMiss(exercise, i))).toMatch(NOT_YET));
  });

  test('the stored model leads from the starting values to the answer', () => {
    const found = solveAsStored(plan);
    expect(verdictOn(plan, found)).toMatch(SOLVED);
    expectClose(found, answers, { abs: 1e-6, rel: 1e-5 });
  });

  test('the exercise holds no answer, and needs neither the add-in nor the answers', () => {
    const numbers = plan.cells.flatMap(({ value, formula }) =>
      typeof value === 'number' && !formula ? [value] : [],
    );
    expect(numbers.filter((value) => answers.some((answer) => Math.abs(value / answer - 1) < 1e-5))).toEqual(
      [],
    );
    expect(plan.cells.filter(({ formula = '' }) => /!|[A-Z]\.[A-Z]/.test(formula))).toEqual([]);
    expect([
      answerSheet.names,
      answerSheet.solver,
      answerSheet.cells.filter(({ formula }) => formula),
    ]).toEqual([[], undefined, []]);
  });

  test('the answers, typed as their sheet shows them, turn the check', () => {
    const shown = answerSheet.cells
      .filter(({ format = '' }) => /^0\.0{8}/.test(format))
      .map(({ value, format }) =>
        Number(value.toFixed(format.endsWith('%') ? format.length - 1 : format.length - 2)),
      );
    expect(shown).toHaveLength(answers.length);
    expect(verdictOn(plan, shown)).toMatch(SOLVED);
  });
});

test.each([
  ['Disney', cds(), [0.001499, 0.002865, 0.005851, 0.009212, 0.01496, 0.01755], 5e-7],
  [
    'Merton',
    merton(),
    ['assets', 'asset_vol'].map((key) => caseNamed('merton-calibration').expected[key]),
    1e-9,
  ],
  ['the lattice', lattice(), caseNamed('intensity-lattice-fit').expected.a, 1e-12],
  ['zero yields', yields(ZEROS.slice(0, 2), 0), [0.002497, 0.007453 / (1 - 0.002497)], 1e-6],
])('the answers for %s are the reference figures', (_, exercise, expected, abs) => {
  expectClose(answersOf(exercise), expected, { abs });
});

test('where a first guess is its answer, all the guesses move alike', () => {
  const plan = unsolvedOf(lattice({ survival: [Math.exp(-0.01), 0.96, 0.93] }));
  expect(valuesIn(plan, plan.solver.changing)).toEqual([0.015, 0.015, 0.015]);
});

test.each(['Swap rate', 'Par yield', 'Forward rate'])(
  'tenors from a settlement date are priced on a curve of %s',
  (kind) => {
    const points = [0.5, 2, 7].map((term, i) => ({ term, value: 0.03 + 0.003 * i }));
    const exercise = bonds({ tradeDate: dayOf(2026, 8, 31), discount: { kind, points } });
    expect(verdictOn(unsolvedOf(exercise), answersOf(exercise))).toMatch(SOLVED);
  },
);

describe('the check names what is wrong', () => {
  function retypedBeside(plan, label, value) {
    const { row, column } = plan.cells.find((cell) => cell.value === label);
    const isInput = (cell) => cellKey(cell.row, cell.column) === cellKey(row, column + 1);
    return { ...plan, cells: plan.cells.map((cell) => (isInput(cell) ? { ...cell, value } : cell)) };
  }

  test.each([
    [cds(), { 2: null }, /number in every orange cell/],
    [cds(), { 2: '1 percent' }, /number in every orange cell/],
    [bonds(), { 0: -0.01 }, /must be 0 or more/],
    [merton(), { 1: 0 }, /must be above 0/],
    [yields(ZEROS, 0), { 1: 1.2 }, /under 100%/],
    [lattice(), { 3: 0.9 }, /negative probability/],
  ])('in a changing cell, case %#', (exercise, typed, words) => {
    expect(verdictOn(unsolvedOf(exercise), typed)).toMatch(words);
  });

  test.each([
    ['Recovery', 40, cds(), /recovery must be from 0%/],
    ['Recovery', 0.3, bonds(), NOT_YET],
    ['Interest rate', undefined, bonds(), /Type the interest rate as a number/],
    ['Debt', -1, merton(), /debt must be above 0/],
    ['Spacing', 'wide', lattice(), /Type the spacing as a number/],
  ])('%s retyped as %s after solving', (label, value, exercise, words) => {
    expect(verdictOn(retypedBeside(unsolvedOf(exercise), label, value), answersOf(exercise))).toMatch(words);
  });
});

describe('an exercise that cannot be set says why', () => {
  const many = Array.from({ length: 41 }, (_, i) => i + 1);
  test.each([
    [
      () =>
        yields(
          [
            [1, 0.03, 0.05],
            [3, 0.03, 0.06],
          ],
          0.4,
          ['par', 1],
        ),
      /3Y stands where 2Y should/,
    ],
    [
      () => bonds({ bonds: many.map((maturity) => ({ maturity, coupon: 0.06, price: 100 })) }),
      /up to 40 bonds, and there are 41/,
    ],
    [
      () => bonds({ bonds: [{ maturity: 50, coupon: 0.06, price: 100 }], frequency: 12 }),
      /up to 500 payment dates/,
    ],
    [() => lattice({ survival: many.map((year) => 0.97 ** year) }), /up to 40 years/],
    [() => unsolvedOf(cds({ terms: [1, 2], quotes: [0.02, 0.005], negative: 'zero' })), /not exact/],
  ])('case %#', (set, reason) => expect(set).toThrow(reason));

  test('a floored quote is named', () => {
    const fit = fitCurve({ ...DISNEY, terms: [1, 2], quotes: [0.02, 0.005], negative: 'zero' });
    expect(sheetKindProblem(fit, 'unsolved')).toMatch(/2Y quote is floored/);
  });
});

test('each name gets its answers, under a name that is legal and free', () => {
  const fit = fitCurve({ ...DISNEY, name: 'A name far too long for any tab at all' });
  const sheets = { outcomes: [{ name: fit.name, fit }], tables: [fit], kind: 'unsolved' };
  const first = finish(curveModel(sheets, NOTHING_TAKEN));
  const second = finish(curveModel(sheets, takenAfter(NOTHING_TAKEN, ...first), 'Week 3'));
  expect([...first, ...second].map(({ name }) => name)).toEqual([
    'A name far too long for any tab',
    'A name far too long for answers',
    'Week 3',
    'Week 3 answers',
  ]);
});

describeWithLibreOffice('in LibreOffice', () => {
  test("every check turns for the engine's answer, and not for the start or a near miss", async () => {
    const plans = [];
    for (const [, exercise] of EXERCISES)
      for (const values of [[], answersOf(exercise), nearMiss(exercise, 0)])
        plans.push(withGuesses(unsolvedOf(exercise, takenAfter(NOTHING_TAKEN, ...plans)), values));
    const verdicts = (await recalculate(plans)).map((plan) => checkOf(plan).split(':')[0]);
    expect(verdicts).toEqual(EXERCISES.flatMap(() => ['Not solved yet', 'Solved', 'Not solved yet']));
  }, 240_000);
});
