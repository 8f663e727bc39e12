import { execFileSync } from 'node:child_process';
import { Bench } from 'tinybench';
import { functionNamed } from '../src/functions/catalogue';
import { callFunction } from '../src/functions/runner/evaluate';
import { CellError } from '../src/functions/runner/result';
import { compareWithQuantLib } from './quantlib.mjs';
import { duration, printRow, verdict } from './report.mjs';

/** A worksheet function from cells to cells. It throws on a refusal, which would be quick for the wrong reason. */
export function formula(name) {
  const declaration = functionNamed(name);
  return (...args) => {
    const outcome = callFunction(declaration, args);
    if (outcome instanceof CellError) throw new Error(`${name}: ${outcome.message}`);
    return outcome;
  };
}

/**
 * A suite has a `title` and any of:
 * - `timings`: [{ name, run(i), limitMs }], where i counts the calls, so that inputs can change on each;
 * - `large`: [{ name, prepare() → run, limitMs, limitMb, tenTimes }], each in a fresh process whose peak memory
 *   is reported; `tenTimes` marks ten times the work of the entry before;
 * - `quantlib`: see `compareWithQuantLib`;
 * - `report`: a function that takes and prints measurements of its own.
 */
export async function runSuite({ title, timings = [], large = [], quantlib, report }) {
  if (process.argv[2] !== undefined) return runLargeHere(large[process.argv[2]]);
  console.log(`\n${title}`);
  if (quantlib) await compareWithQuantLib(quantlib);
  await report?.();
  timings.forEach(reportTiming);
  large.reduce((previousMs, job, index) => reportLarge(job, index, previousMs), 0);
}

function reportTiming({ name, run, limitMs }) {
  let count = 0;
  const bench = new Bench({ time: 300, iterations: 5, warmupTime: 100, warmupIterations: 2, throws: true });
  const [{ result }] = bench.add(name, () => run(count++), { async: false }).runSync();
  const ms = result.latency.p50;
  printRow(name, duration(ms), limitMs && verdict(ms <= limitMs, `under ${duration(limitMs)}`));
}

function runLargeHere({ prepare }) {
  const run = prepare();
  const times = [0, 1, 2].map(() => {
    globalThis.gc();
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  const ms = times.sort((a, b) => a - b)[1];
  console.log(JSON.stringify({ ms, mb: process.resourceUsage().maxRSS / 1024 }));
}

function reportLarge({ name, limitMs, limitMb, tenTimes }, index, previousMs) {
  const { ms, mb } = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', process.argv[1], String(index)]),
  );
  printRow(
    name,
    duration(ms),
    `${mb.toFixed(0)} MB at peak`,
    limitMs && verdict(ms <= limitMs, `under ${duration(limitMs)}`),
    limitMb && verdict(mb <= limitMb, `within ${limitMb} MB`),
    tenTimes && `${(ms / previousMs).toFixed(1)}× the time ${verdict(ms <= 12 * previousMs, 'at most 12×')}`,
  );
  return ms;
}
