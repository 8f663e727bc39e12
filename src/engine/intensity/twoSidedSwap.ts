// Duffie and Huang (1996): an interest rate swap that is discounted at the spread of whichever side owes.
import type { Period } from '../cds/schedule';
import { demand, InputError } from '../errors';
import { findRootOfWork } from '../math/roots';
import type { Work } from '../work';
import { cirFactor, cirGrowthValue, cirTerms } from './cir';
import type { Process } from './process';
import { RateGrid } from './rateGrid';

/** Each side's hazard rate × its loss on default. */
export interface SwapSpreads {
  readonly fixedReceiver: number;
  readonly fixedPayer: number;
}

/** Values per unit notional, to the receiver of the fixed rate. */
export interface SwapValues {
  readonly value: number;
  readonly fairRate: number;
  readonly defaultFreeValue: number;
  readonly defaultFreeFairRate: number;
}

interface SwapLegs {
  readonly annuity: number;
  readonly floating: number;
}

const NO_SPREADS: SwapSpreads = { fixedReceiver: 0, fixedPayer: 0 };
const STEPS_A_YEAR = 40;
const FEWEST_STEPS = 8;
const FASTEST_SPEED = 20;
const RATE_TOLERANCE = 1e-11;
/** The grid must value the floating leg to within this share of the notional. */
const GRID_TOLERANCE = 1e-4;

/** Without default both legs have closed forms. The floating payment is set on the day that it is made. */
function defaultFreeLegs(periods: readonly Period[], rate: Process): SwapLegs {
  let [annuity, floating] = [0, 0];
  for (const { end, accrual } of periods) {
    const factor = cirFactor(rate, end);
    annuity += accrual * factor;
    floating += cirGrowthValue(rate, end, accrual) - factor;
  }
  return { annuity, floating };
}

function* valueOnGrid(
  grid: RateGrid,
  periods: readonly Period[],
  rate: Process,
  fixedRate: number,
  spreads: SwapSpreads,
): Work<number> {
  const values = new Float64Array(grid.rates.length);
  for (const { accrual } of [...periods].reverse()) {
    const { constant, loading } = cirTerms(rate, accrual);
    grid.rates.forEach((r, i) => (values[i] += fixedRate * accrual - Math.expm1(constant + loading * r)));
    const count = Math.max(Math.ceil(accrual * Math.max(STEPS_A_YEAR, 8 * rate.speed) - 1e-9), FEWEST_STEPS);
    const length = accrual / count;
    const stepBack = grid.stepper(length);
    // A spread only scales a value and so keeps its sign: half a step of it is exact on each side (Strang).
    const asAsset = Math.exp((-spreads.fixedPayer * length) / 2);
    const asDebt = Math.exp((-spreads.fixedReceiver * length) / 2);
    const applySpreads = (): void => {
      for (let i = 0; i < values.length; i++) values[i] *= values[i] > 0 ? asAsset : asDebt;
    };
    for (let step = 0; step < count; step++) {
      applySpreads();
      stepBack(values);
      applySpreads();
    }
    yield;
  }
  return grid.valueAtStart(values);
}

/** The fixed rate at which the value, which rises with it, is 0. It is near the default-free one, `guess`. */
function* fairRateOf(valueAt: (rate: number) => Work<number>, guess: number): Work<number> {
  for (let reach = 0.01; reach < 100; reach *= 10) {
    const rate = yield* findRootOfWork(valueAt, guess - reach, guess + reach, RATE_TOLERANCE);
    if (!Number.isNaN(rate)) return rate;
  }
  throw new InputError('ownSpread, counterpartySpread', 'are too high for a fair rate to be found.');
}

export function* valueTwoSidedSwap(
  periods: readonly Period[],
  rate: Process,
  fixedRate: number,
  spreads: SwapSpreads,
): Work<SwapValues> {
  const largest = Math.max(rate.start, rate.level, rate.volatility);
  demand(largest <= 1, 'rate', largest, 'a process with a start, level and volatility of at most 1');
  demand(
    rate.speed <= FASTEST_SPEED,
    'rate',
    rate.speed,
    `a process with a speed of at most ${FASTEST_SPEED}`,
  );
  const { annuity, floating } = defaultFreeLegs(periods, rate);
  const grid = new RateGrid(rate, periods[periods.length - 1].end);

  // The grid's error without default is known, is linear in the fixed rate, and is taken off its results.
  const gridFloating = -(yield* valueOnGrid(grid, periods, rate, 0, NO_SPREADS));
  const gridAnnuity = gridFloating + (yield* valueOnGrid(grid, periods, rate, 1, NO_SPREADS));
  if (!(Math.abs(gridFloating - floating) <= GRID_TOLERANCE)) {
    throw new InputError(
      'rate',
      'reaches rates too high for the equation to be solved accurately. Lower its volatility, start or level.',
    );
  }
  function* valueAt(fixed: number): Work<number> {
    const gridError = fixed * (gridAnnuity - annuity) - (gridFloating - floating);
    return (yield* valueOnGrid(grid, periods, rate, fixed, spreads)) - gridError;
  }

  const defaultFreeFairRate = floating / annuity;
  return {
    value: yield* valueAt(fixedRate),
    fairRate: yield* fairRateOf(valueAt, defaultFreeFairRate),
    defaultFreeValue: fixedRate * annuity - floating,
    defaultFreeFairRate,
  };
}
