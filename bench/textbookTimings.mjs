import { formula } from './suite.mjs';

/** A factor from 1 to 1.1 that changes on every call. */
export const wobble = (i) => 1 + (i % 1009) * 1e-4;

/** Times a worksheet function, from cells to cells, on the arguments that `argumentsAt(i)` gives. */
export function timing(name, size, argumentsAt, limitMs) {
  const call = formula(name);
  return { name: `${name}, ${size}`, run: (i) => call(...argumentsAt(i)), limitMs };
}

export const closedForm = (name, size, argumentsAt) => timing(name, size, argumentsAt, 1);

export const calibration = (name, size, argumentsAt) => timing(name, size, argumentsAt, 50);
