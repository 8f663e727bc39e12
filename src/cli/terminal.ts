import type { Work } from '../engine/work';

const PROGRESS_EVERY_MS = 1000;

const WIPE_LINE = '\r\x1b[K';

/** What the terminal's last line shows of the run's progress. */
let progressLine = '';

function setProgressLine(line: string): void {
  if (line !== progressLine) process.stderr.write(WIPE_LINE + (progressLine = line));
}

/** Names come from files, so what could steer a terminal is taken out. */
export const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');

export function tell(line: string): void {
  setProgressLine('');
  process.stderr.write(`${printable(line)}\n`);
}

/** Says how far a long job has come, now and then. A quick one says nothing. */
export function progressOf(verb: string, total: number): (done: number) => void {
  let last = performance.now();
  return (done) => {
    if (performance.now() - last < PROGRESS_EVERY_MS) return;
    last = performance.now();
    showProgress(`${verb} ${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')}`);
  };
}

/** On a terminal, once the run has taken a second, shows its step and its time until the next `tell`. */
export function showProgress(activity: string): void {
  const { isTTY, columns } = process.stderr;
  const seconds = Math.floor(performance.now() / 1000);
  // A line that wraps could not be wiped.
  if (isTTY && seconds > 0) setProgressLine(`${activity}… ${seconds} s`.slice(0, (columns || Infinity) - 1));
}

/** Runs work of unknown length, showing its progress until it ends. */
export function withProgress<T>(activity: string, work: Work<T>): T {
  try {
    for (;;) {
      showProgress(activity);
      const step = work.next();
      if (step.done) return step.value;
    }
  } finally {
    setProgressLine('');
  }
}

/** A write that fails is reported where it is made. Unheard, it would also end the process with a stack trace. */
export function muteStreamErrors(onOutputLost: () => void): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', onOutputLost);
}
