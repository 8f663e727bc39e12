// The worked examples that are calibrations, left for a student to solve.
import { finish } from '../../engine/work';
import { buildLattice, survivalByStep } from '../../engine/intensity/lattice';
import { fitCurve } from '../models/curve/fit';
import { BASIS_POINTS } from '../models/inputs';
import type { Taken } from '../names';
import type { SheetPlan } from '../plan';
import { bondYieldExercise } from '../solver/bondYields';
import { cdsExercise } from '../solver/cdsTable';
import { exerciseSheets, type Exercise } from '../solver/exercise';
import { latticeExercise } from '../solver/lattice';
import { mertonExercise } from '../solver/merton';
import { DISNEY } from './disneyQuotes';
import { intensityLattice } from './intensityLattice';
import { mertonCalibration } from './mertonCalibration';
import { parYields } from './parYields';
import { zeroYields } from './zeroYields';

export interface ListedExercise {
  /** Also the name of its sheet. */
  readonly title: string;
  readonly summary: string;
  readonly plans: (taken: Taken) => SheetPlan[];
}

const listed = (title: string, summary: string, exerciseOf: () => Exercise): ListedExercise => ({
  title,
  summary,
  plans: (taken) => exerciseSheets(exerciseOf(), taken, title),
});

const disney = (method: 'annual table' | 'quarterly table'): Exercise =>
  cdsExercise(
    fitCurve({
      name: 'Disney',
      method,
      terms: DISNEY.terms.map(Number),
      quotes: DISNEY.spreads.map((spread) => Number(spread) / BASIS_POINTS),
      discount: DISNEY.rate,
      recovery: DISNEY.recovery,
    }),
  );

function parBonds(): Exercise {
  const { terms, defaultFreeForwardRates, riskyParCoupons, recovery } = parYields.inputs;
  const yields = terms.map((term, i) => ({
    term,
    riskFree: defaultFreeForwardRates[i],
    risky: riskyParCoupons[i],
  }));
  const bases = {
    riskFree: { kind: 'forward', compounding: 1 },
    risky: { kind: 'par', compounding: 1 },
  } as const;
  return finish(bondYieldExercise({ yields, bases, recovery }));
}

/** The answers are the worked example's levels. */
function lattice(): Exercise {
  const { levels, spacing, reversion, maturity } = intensityLattice.inputs;
  const steps = finish(buildLattice(levels.slice(0, maturity), { spacing, reversion, step: 1 }));
  return finish(latticeExercise({ survival: survivalByStep(steps), spacing, reversion }));
}

export const EXERCISES: readonly ListedExercise[] = [
  listed('Annual CDS exercise', 'Bootstrap Disney’s six quotes', () => disney('annual table')),
  listed('Quarterly CDS exercise', 'The same, with premiums each quarter', () => disney('quarterly table')),
  listed('Zero yield exercise', 'Each year’s default probability', () =>
    finish(bondYieldExercise(zeroYields.inputs)),
  ),
  listed('Par yield exercise', 'The same, from three coupon bonds', parBonds),
  listed('Merton exercise', 'Two equations in two unknowns', () => mertonExercise(mertonCalibration.inputs)),
  listed('Lattice exercise', 'Ten levels that match a survival curve', lattice),
];
