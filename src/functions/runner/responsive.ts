import type { Work } from '../../engine/work';

/** How long work runs before the page gets a turn. */
export const SLICE_MS = 40;

function runSlice<T>(work: Work<T>): IteratorResult<void, T> {
  const deadline = Date.now() + SLICE_MS;
  let step = work.next();
  while (!step.done && Date.now() < deadline) step = work.next();
  return step;
}

/** A message comes back at once even in a hidden pane, where timers are slowed to one a second. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel !== 'undefined') {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(null);
    } else if (typeof setTimeout !== 'undefined') setTimeout(resolve);
    else resolve();
  });
}

/**
 * Runs work in slices. Quick work gives its result at once; the rest gives a promise, of undefined if
 * `isCancelled` says so between two slices.
 */
export function runResponsively<T>(
  work: Work<T>,
  isCancelled: () => boolean = () => false,
): T | Promise<T | undefined> {
  const first = runSlice(work);
  return first.done ? first.value : resume(work, isCancelled);
}

async function resume<T>(work: Work<T>, isCancelled: () => boolean): Promise<T | undefined> {
  for (;;) {
    await nextTurn();
    if (isCancelled()) return undefined;
    const step = runSlice(work);
    if (step.done) return step.value;
  }
}
