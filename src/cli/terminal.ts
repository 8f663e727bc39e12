import type { Work } from '../engine/work';

const PROGRESS_EVERY_MS = 1000;

/** Names come from files, so what could steer a terminal is taken out. */
export function tell(line: string): void {
  process.stderr.write(`${line.replace(/\p{Cc}/gu, ' ')}\n`);
}

/** Says how far a long job has come, now and then. A quick one says nothing. */
export function progressOf(verb: string, total: number): (done: number) => void {
  let last = performance.now();
  return (done) => {
    if (performance.now() - last < PROGRESS_EVERY_MS) return;
    last = performance.now();
    tell(`${verb} ${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')}…`);
  };
}

/** Runs work of unknown length. On a terminal, one line shows how long it has taken, and is wiped at the end. */
export function withProgress<T>(activity: string, work: Work<T>): T {
  const start = performance.now();
  let shown = 0;
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      const seconds = Math.floor((performance.now() - start) / 1000);
      if (process.stderr.isTTY && seconds > shown)
        process.stderr.write(`\r${activity}… ${(shown = seconds)} s`);
    }
  } finally {
    if (shown > 0) process.stderr.write('\r\x1b[K');
  }
}

/** A write that fails is reported where it is made. Unheard, it would also end the process with a stack trace. */
export function muteStreamErrors(onOutputLost: () => void): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', onOutputLost);
}
