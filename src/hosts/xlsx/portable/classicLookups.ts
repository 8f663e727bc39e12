// XLOOKUP as INDEX and MATCH, whose size can be told, and which a colleague's older spreadsheet has too.
import type { Scope } from '../formula/scope';
import { isSingle, shapeOf } from '../formula/shapes';
import { calledBy, edited, type Expression } from '../formula/syntax';
import { parsed } from './expressions';

/** Rewrites each XLOOKUP of one value that wants the first equal. Any other stays. */
export function withClassicLookups(formula: string, scope: Scope): string {
  function rewritten(node: Expression): string {
    const { start, end, kind } = node;
    const operands = kind === 'array' ? [] : node.operands;
    const texts = operands.map(rewritten);
    const edits = operands.map((each, i) => ({
      start: each.start - start,
      end: each.end - start,
      text: texts[i],
    }));
    const lookup = calledBy(node) === 'XLOOKUP' ? indexAndMatch(texts.map((text) => text.trim())) : undefined;
    return lookup ?? edited(formula.slice(start, end), edits);
  }

  function indexAndMatch([wanted, keys, values, ifMissing, match, search]: string[]): string | undefined {
    if (!wanted || !keys || !values || (match && match !== '0') || (search && search !== '1'))
      return undefined;
    const [one, list, table] = [wanted, keys, values].map((text) => shapeOf(parsed(text), scope));
    const runsDown = list.columns === 1 && list.rows === table.rows;
    if (!isSingle(one) || !(runsDown || (list.rows === 1 && list.columns === table.columns)))
      return undefined;
    const found = `MATCH(${wanted},${keys},0)`;
    // MATCH alone would take a * or ? in a name for a wildcard.
    const place = `IF(INDEX(${keys},${found})=(${wanted}),${found},NA())`;
    const all = (runsDown ? table.columns : table.rows) === 1 ? 1 : 0;
    const cells = runsDown ? `INDEX(${values},${place},${all})` : `INDEX(${values},${all},${place})`;
    return ifMissing ? `IF(ISNA(${place}),${ifMissing},${cells})` : cells;
  }

  return /xlookup\(/i.test(formula) ? rewritten(parsed(formula)) : formula;
}
