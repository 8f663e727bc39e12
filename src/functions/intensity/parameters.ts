// Parameters that the stochastic-intensity functions share.
import { correlation as correlationKind } from '../../read/values/decimals';
import { demand } from '../../engine/errors';
import { checkCir } from '../../engine/intensity/cir';
import type { Process } from '../../engine/intensity/process';
import { one, type Parameter } from '../runner/parameter';
import { field, ON_REQUEST } from '../runner/result';
import { process } from '../parameters';

/** No cell of a process may be larger: an intensity of 1,000 defaults within hours. */
export const LARGEST_CELL = 1000;

function checkedProcess(help: string, check?: typeof checkCir): Parameter<Process> {
  const cells = process(help);
  return {
    ...cells,
    whole(grid, context) {
      const values = cells.whole?.(grid, context) as Process;
      for (const [name, value] of Object.entries(values))
        demand(
          Math.abs(value) <= LARGEST_CELL,
          context.argument,
          value,
          `a process with a ${name} within ±1,000`,
        );
      check?.(values, context.argument);
      return values;
    },
  };
}

export const anyProcess = (help: string): Parameter<Process> => checkedProcess(help);

export const cirProcess = (help: string): Parameter<Process> => checkedProcess(help, checkCir);

export const correlation = one(correlationKind, 'Between the shocks to the rate and to the intensity.');

export const COX_FIELDS = {
  Survival: field('probability', 'E[exp(−∫λ)], the probability of no default by the maturity.'),
  'Risky zero': field('factor', 'E[exp(−∫(r + λ))], the value of 1 paid at maturity on survival.'),
};

export const BUILDING_BLOCKS = {
  'Unit at default': field('factor', 'U, the value of 1 paid on default.', ON_REQUEST),
  'Continuous annuity': field('factor', 'The value of 1 a year until default or maturity.', ON_REQUEST),
};

export const PROCESS_NOTE =
  'A process is four cells in decimals: start, speed, level and volatility. A drift written α − β·x has the speed β and the level α/β. Speed and volatility may be 0.';
