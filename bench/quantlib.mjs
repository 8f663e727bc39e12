import { spawn, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { duration, printRow, verdict } from './report.mjs';

const FEWEST_ROUNDS = 5;
const COMPARISON_MS = 6_000;
const ROUND_MS = 20;
const WARM_UP_MS = 500;

/** The compiled driver, or undefined where there is no compiler or no QuantLib. */
function compiled(name) {
  const [source, program] = [`bench/quantlib/${name}.cpp`, `.cache/bench/quantlib-${name}`];
  const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changedAt(program) > Math.max(changedAt(source), changedAt('bench/quantlib/serve.hpp'))) return program;
  if (spawnSync('g++', ['-E', '-x', 'c++', '-'], { input: '#include <ql/version.hpp>' }).status !== 0)
    return undefined;
  const { status } = spawnSync('g++', ['-O2', '-std=c++17', source, '-o', program, '-lQuantLib'], {
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(`${source} does not compile.`);
  return program;
}

function startDriver(program) {
  const child = spawn(program, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    stop: () => child.stdin.end(),
    async time(key, first, count) {
      child.stdin.write(`${key} ${first} ${count}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`QuantLib failed at ${key}.`);
      const [ms, ...answers] = value.trim().split(' ').map(Number);
      return { ms, answers };
    },
  };
}

function timeOurs(run, first, count) {
  let answers;
  const start = performance.now();
  for (let i = first; i < first + count; i++) answers = run(i);
  return { ms: performance.now() - start, answers };
}

/** A function that times one more round and gives the time of a call. Finding the round's size warms it up. */
async function rounds(time) {
  let [next, count] = [0, 1];
  const round = async () => (await time((next += count) - count, count)).ms;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const ms = await round();
    spent += ms;
    if (ms < ROUND_MS / 2) count *= 2;
  }
  return async () => (await round()) / count;
}

async function largestDifference(driver, { name, key, run, tolerance }) {
  let largest = 0;
  for (const i of [0, 1, 777]) {
    const [ours, { answers }] = [run(i), await driver.time(key, i, 1)];
    if (ours.length !== answers.length)
      throw new Error(`${name}: the two give different numbers of answers.`);
    largest = Math.max(largest, ...ours.map((value, k) => Math.abs(value - answers[k])));
  }
  if (!(largest <= tolerance)) throw new Error(`${name}: QuantLib's answers differ by ${largest}.`);
  return largest;
}

/**
 * Times us and bench/quantlib/`driver`.cpp in alternating rounds. Each of `cases` is
 * { name, key, run(i) → numbers, tolerance, atLeast }: the driver's job `key` must give the same numbers for i.
 */
export async function compareWithQuantLib({ driver: name, cases }) {
  const program = compiled(name);
  if (!program)
    console.log('  QuantLib (libquantlib0-dev, libboost-dev, g++) is missing, so these are our times alone.');
  const driver = program && startDriver(program);
  try {
    for (const job of cases) {
      const difference = driver && (await largestDifference(driver, job));
      const sides = [await rounds((first, count) => timeOurs(job.run, first, count))];
      if (driver) sides.push(await rounds((first, count) => driver.time(job.key, first, count)));
      const times = sides.map(() => []);
      const deadline = performance.now() + COMPARISON_MS;
      for (let round = 0; round < FEWEST_ROUNDS || performance.now() < deadline; round++)
        for (const [i, side] of sides.entries()) times[i].push(await side());
      // Other work on the machine only ever adds time, so each side's best round stands for it.
      const [ours, theirs] = times.map((each) => Math.min(...each));
      const ratio = theirs / ours;
      const comparison = driver && [
        `QuantLib ${duration(theirs)}: ${ratio.toFixed(ratio < 10 ? 1 : 0)}×`,
        verdict(ratio >= job.atLeast, `${job.atLeast}×`),
        `answers within ${difference.toExponential(0)}`,
      ];
      printRow(job.name, duration(ours), ...(comparison || []));
    }
  } finally {
    driver?.stop();
  }
}
