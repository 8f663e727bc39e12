import { LEG_METHODS } from '../../../src/engine/cds/schedule';
import { dayOf } from '../../../src/engine/dates/day';
import { STEPPED_RATES } from '../../../src/functions/examples';
import {
  byColumn,
  cellsOf,
  columnsOf,
  errorOf,
  expectClose,
  recordOf,
  valueOf,
} from '../../support/worksheet';
import { slowTest } from '../../support/runs';

// Humped, which no unshifted process fits, and with terms that fall inside the simulation's steps.
const TERMS = [0.7, 2, 3.3, 5, 10];
const QUOTES = [0.012, 0.019, 0.021, 0.0195, 0.018];
const PROCESSES = { cir: [0.008, 0.3, 0.012, 0.1], gaussian: [0.008, 0.3, 0.012, 0.01] };
const FLAT_RATE = [0.05, 0, 0, 0];
const RATE = [0.04, 0.2, 0.05, 0.015];

const fitted = (model, options = '', process = PROCESSES[model], discount = 0.05) =>
  cellsOf('INTENSITY.FITSHIFT', TERMS, QUOTES, discount, 0.4, process, null, `model=${model}; ${options}`);

/** ln E[exp(−∫x)], as the papers of Cox, Ingersoll and Ross and of Vasicek write it. */
const LOG_SURVIVAL = {
  cir([start, k, level, sigma], t) {
    const h = Math.sqrt(k * k + 2 * sigma * sigma);
    const denominator = 2 * h + (k + h) * Math.expm1(h * t);
    const logA = ((2 * k * level) / sigma ** 2) * (Math.log((2 * h) / denominator) + ((k + h) * t) / 2);
    return logA - (2 * Math.expm1(h * t) * start) / denominator;
  },
  gaussian([start, k, level, sigma], t) {
    const b = -Math.expm1(-k * t) / k;
    return (level - sigma ** 2 / (2 * k * k)) * (b - t) - (sigma * b) ** 2 / (4 * k) - b * start;
  },
};

test.each(LEG_METHODS)('a shifted CIR intensity reprices its quotes with legs=%s', (legs) => {
  const fit = fitted('cir', `legs=${legs}`, undefined, STEPPED_RATES);
  const spreads = columnsOf('INTENSITY.CIR', TERMS, fit, STEPPED_RATES, 0.4, null, `legs=${legs}`);
  expectClose(spreads['Par spread'], QUOTES, { rel: 1e-10 });
  const asHazard = cellsOf('CDS.PARSPREAD', TERMS, fit, STEPPED_RATES, 0.4, null, `legs=${legs}`);
  expectClose(asHazard.flat(), QUOTES, { rel: 1e-10 });
});

test('a shifted Gaussian intensity reprices its quotes', () => {
  const priced = columnsOf(
    'INTENSITY.GAUSSIAN',
    TERMS,
    fitted('gaussian', 'legs=continuous'),
    FLAT_RATE,
    0,
    0.4,
  );
  expectClose(priced['Par spread'], QUOTES, { rel: 1e-10 });
});

test('standard contracts quoted upfront are repriced', () => {
  const [today, upfronts] = [dayOf(2026, 3, 2), [0.002, 0.03]];
  const args = [['1Y', '5Y'], upfronts, 0.04, 0.4, PROCESSES.cir, today, 'quote=upfront; coupon=1%'];
  const fit = cellsOf('INTENSITY.FITSHIFT', ...args);
  expectClose(cellsOf('CDS.VALUE', ['1Y', '5Y'], 0.01, fit, 0.04, 0.4, today).flat(), upfronts, {
    abs: 1e-10,
  });
  const { Term, Survival } = byColumn(fit);
  expectClose(columnsOf('INTENSITY.CIR', Term, fit, 0.04, 0.4).Survival, Survival, { rel: 1e-12 });
});

describe.each(['cir', 'gaussian'])('%s', (model) => {
  test('the shift is the hazard rate less the process’s own, at its lowest inside a period too', () => {
    // This process's own hazard rate peaks between two quotes.
    const process = [0.02, 0.2, 0.04, model === 'cir' ? 0.3 : 0.03];
    const own = (t) =>
      (LOG_SURVIVAL[model](process, t - 1e-5) - LOG_SURVIVAL[model](process, t + 1e-5)) / 2e-5;
    const fit = byColumn(fitted(model, '', process));
    const within = (i) =>
      Array.from({ length: 2001 }, (_, k) => TERMS[i] - ((TERMS[i] - (TERMS[i - 1] ?? 0)) * k) / 2000);
    const lowest = TERMS.map((_, i) => fit['Hazard rate'][i] - Math.max(...within(i).map(own)));
    expectClose(
      fit.Shift,
      TERMS.map((term, i) => fit['Hazard rate'][i] - own(term)),
      { abs: 1e-9 },
    );
    expectClose(fit['Lowest shift'], lowest, { abs: 1e-9 });
    expect(fit.Status).toEqual(lowest.map((shift) => (shift < 0 ? 'Negative shift' : 'OK')));
    expect(new Set(fit.Status).size).toBe(2);
  });

  test('simulated paths give the market’s survival and the quote', () => {
    const fit = fitted(model, 'legs=continuous');
    const found = recordOf('INTENSITY.SIMULATE', 5, fit, FLAT_RATE, 0, 0.4, `model=${model}`);
    expectClose(found.Survival, byColumn(fit).Survival[3], { abs: 3 * found['Survival standard error'] });
    expectClose(found['Par spread'], QUOTES[3], { abs: 3 * found['Par spread standard error'] });
  });

  test('without volatility a simulation is exact across the jumps of the shift', () => {
    const fit = fitted(model, 'legs=continuous', [0.008, 0.3, 0.012, 0]);
    const found = columnsOf('INTENSITY.SIMULATE', TERMS, fit, FLAT_RATE, 0, 0.4, `model=${model}; paths=2`);
    expectClose(found['Par spread'], QUOTES, { rel: 1e-8 });
  });
});

test('a constant process needs no shift for its own quotes', () => {
  const args = [[1, 5], [0.012, 0.012], 0.05, 0.4, [0.02, 0.3, 0.02, 0], null, 'legs=continuous'];
  expectClose(
    columnsOf('INTENSITY.FITSHIFT', ...args),
    { Shift: [0, 0], Status: ['OK', 'OK'] },
    { abs: 1e-13 },
  );
});

slowTest('with correlated rates the Gaussian closed form agrees with simulation', () => {
  const args = [7, fitted('gaussian'), RATE, 0.8, 0.4];
  const exact = recordOf('INTENSITY.GAUSSIAN', ...args);
  const found = recordOf('INTENSITY.SIMULATE', ...args, 'paths=40000');
  for (const label of ['Survival', 'Risky zero', 'Par spread'])
    expectClose(found[label], exact[label], { abs: 3 * found[`${label} standard error`] }, label);
  expect(exact['Negative intensity']).toBeLessThan(
    recordOf('INTENSITY.GAUSSIAN', 7, PROCESSES.gaussian, RATE, 0.8, 0.4)['Negative intensity'],
  );
});

test('a pricing function tells how low the shift goes by its maturity', () => {
  const fit = fitted('cir', '', [0.005, 0.05, 0.06, 0.01]);
  const lowestBy = (maturity) =>
    valueOf('INTENSITY.CIR', maturity, fit, 0.05, 0.4, null, 'field=Lowest shift');
  expectClose(lowestBy(10), Math.min(...byColumn(fit)['Lowest shift']), { abs: 1e-12 });
  expect([lowestBy(5) > 0, lowestBy(30) < 0]).toEqual([true, true]);
});

test('refuses the other kind of process, a part of the table and an edited one', () => {
  const fit = fitted('cir');
  const priced = (table) => errorOf('INTENSITY.CIR', 5, table, 0.05, 0.4);
  expect(errorOf('INTENSITY.GAUSSIAN', 5, fit, RATE, 0, 0.4)).toMatch(
    /intensity: .*Fit it with model=gaussian/,
  );
  expect(errorOf('INTENSITY.SIMULATE', 5, fit, RATE, 0, 0.4)).toMatch(/intensity: .*Use model=cir/);
  expect(priced(fitted('gaussian'))).toMatch(/Fit it with model=cir/);
  expect(priced(fit.map((row) => row.slice(0, -1)))).toMatch(/Select all of the result/);
  expect(priced(fit.with(2, fit[2].with(-1, 0.2)))).toMatch(/Volatility must be the same/);
  expect(errorOf('INTENSITY.FITSHIFT', TERMS, QUOTES, 0.05, 0.4, [-0.01, 0.3, 0.01, 0.1])).toMatch(
    /intensity: .*start/,
  );
});

test('a process selected with its labels may come in any order, down or across', () => {
  const fit = (process) => cellsOf('INTENSITY.FITSHIFT', [1, 5], [0.01, 0.02], 0.03, 0.4, process);
  const labels = ['Volatility', 'Level', 'Start', 'Speed'];
  const values = [0.05, 0.02, 0.01, 0.3];
  for (const process of [[labels, values], labels.map((label, i) => [label, values[i]])])
    expect(fit(process)).toEqual(fit([0.01, 0.3, 0.02, 0.05]));
});
