// Shared by the tests of bonds, implied probabilities and stochastic intensities.
import { expectClose, valueOf } from './worksheet';

export const TIGHT = { rel: 1e-11, abs: 1e-13 };

/** A reference case's process as its four cells. */
export const processCells = ({ x0, kappa, theta, sigma }) => [x0, kappa, theta, sigma];

/** A look-up of single results of one call, through the option field. */
export const fieldsOf =
  (name, args, options = '') =>
  (label) =>
    valueOf(name, ...args, `${options}; field=${label}`);

/** Holds a case to its tolerance. Every expected figure must be present in `actual`. */
export const expectCase = (actual, { expected, tolerance }) => expectClose(actual, expected, tolerance);
