import { literal } from '../../functions/help/example';
import type { Range } from '../builder/range';

/** A piece of a formula. */
export type Expression = string | number | Range;

/** A cell that stays empty while `needed` is. */
export const given = (needed: Expression, formula: string): { formula: string } => ({
  formula: `IF(${needed}="","",${formula})`,
});

/** A cell that is empty in place of an error, where another says what is wrong. */
export const orBlank = (formula: Expression): { formula: string } => ({ formula: `IFERROR(${formula},"")` });

/** A condition, and the words for a cell to show if it holds. */
export type Case = readonly [condition: string, words: string | Range | { formula: string }];

const wordsIn = (words: Case[1]): Expression =>
  typeof words === 'string' ? literal(words) : 'formula' in words ? words.formula : words;

/** The words of the first case that holds, or else `otherwise`. Later conditions may rely on earlier ones. */
export const firstOf = (cases: readonly Case[], otherwise = ''): { formula: string } => ({
  formula: cases.reduceRight(
    (rest, [condition, words]) => `IF(${condition},${wordsIn(words)},${rest})`,
    literal(otherwise),
  ),
});

/** The cases of an input that is blank, text or an error, and of one that fails `isOutside`. */
export const inputCases = (cell: Range, subject: string, isOutside: string, allowed: string): Case[] => [
  [`NOT(ISNUMBER(${cell}))`, `Type ${subject} as a number`],
  [isOutside, `Out of range: ${subject} must be ${allowed}`],
];

/** "/4", or nothing for 1. */
export const per = (divisor: number): string => (divisor === 1 ? '' : `/${divisor}`);

/** Excel's functions take 255 at most. */
const MOST_ARGUMENTS = 250;

/** The condition that one or more conditions all hold. */
export function allOf(conditions: readonly string[]): string {
  if (conditions.length <= 1) return conditions[0];
  const others = conditions.slice(MOST_ARGUMENTS);
  return `AND(${[...conditions.slice(0, MOST_ARGUMENTS), ...(others.length > 0 ? [allOf(others)] : [])].join(',')})`;
}
