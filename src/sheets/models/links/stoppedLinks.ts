// What a sheet of classic formulas says of a link that has stopped following its cell.
import type { Range } from '../../builder/range';
import { inputCases, type Case } from '../../native/formulas';
import { CHECK_SOURCE, CHECK_UNIT } from './columnLinks';

/**
 * The cases of an input that may be linked: first why its link has stopped, with the way on. Retyping is no remedy,
 * since 0.65% leaves its cell formatted as a percentage.
 */
export const linkedInputCases = (
  cell: Range,
  subject: string,
  isOutside: string,
  allowed: string,
): Case[] => [
  [
    `IFERROR(${cell}=${CHECK_UNIT},FALSE)`,
    `The source of ${subject} moved tenfold or more. Wrong unit? Undo that. Meant? Type over the green cell.`,
  ],
  [
    `IFERROR(${cell}=${CHECK_SOURCE},FALSE)`,
    `The source of ${subject} was moved or is not a number. Undo that, or run the wizard again.`,
  ],
  ...inputCases(cell, subject, isOutside, allowed),
];
