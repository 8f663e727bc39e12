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

/** A reader that has seen enough, as `head` does, is no failure; a full disk is. */
export function watchOutput(onFailure: (error: Error) => void): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') onFailure(error);
  });
}
