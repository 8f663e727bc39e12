const TICK_MS = 500;

/**
 * The request's answer, or a rejection after `ms`. Time is counted in ticks, so that a page kept busy by
 * other formulas, with the answer already waiting, does not blame Excel.
 */
export function within<T>(ms: number, request: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let left = ms;
    const timer = setInterval(() => {
      if ((left -= TICK_MS) > 0) return;
      clearInterval(timer);
      reject(new Error(`no answer in ${ms / 1000} seconds`));
    }, TICK_MS);
    request.then(resolve, reject).finally(() => clearInterval(timer));
  });
}
