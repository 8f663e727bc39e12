// The tier, currency and doc clause of a credit, under whatever spelling.
import type { Credit } from '../../engine/book/types';
import { isBlankOrZero, keyOf, nameKey, type Cell } from '../grid';
import { isGap } from './gaps';

type Spellings = readonly (readonly [RegExp, string])[];

const TIERS: Spellings = [
  [/^(snrfor|(senior|snr|sr|sen)(unsec(ured)?|pref(erred)?)?)$/, 'SNRFOR'],
  [/^(sublt2|(sub|subord|subordinated?)(t2|tier2)?|lt2|t2|(lower)?tier2)$/, 'SUBLT2'],
  [/^(snrlac|snp|sla|(senior|snr|sr)(nonpref(erred)?|lac))$/, 'SNRLAC'],
  [/^(secdom|(senior|snr|sr)?secured)$/, 'SECDOM'],
];

const CLAUSES: Spellings = [
  [/^(c|f|full|old|cum|complete|with)?r$|^(full|old|cum|complete)$/, 'CR'],
  [/^(m|mod|modified)r$|^(mod|modified)$/, 'MR'],
  [/^(mm|(mod|modified){2})r?$/, 'MM'],
  [/^(x|ex|n|no|without)r$|^(no|none)$/, 'XR'],
];

const codeIn = (spellings: Spellings, key: string): string | undefined =>
  spellings.find(([spelling]) => spelling.test(key))?.[1];

const textOf = (cell: Cell = null): string | undefined =>
  cell === 0 || isGap(cell) ? undefined : String(cell).trim();

/** CR, MR, MM or XR, with 14 if it names the 2014 definitions. Any other clause matches only itself. */
function clauseOf(cell: Cell = null): string | undefined {
  if (isBlankOrZero(cell)) return undefined;
  const key = keyOf(String(cell)).replace(/restructuring|re$/, 'r');
  const code = codeIn(CLAUSES, key.replace(/(isda)?(20)?(14|03)/, ''));
  return code ? `${code}${key.includes('14') ? '14' : ''}` : textOf(cell) && key.toUpperCase();
}

export interface CreditCells {
  /** The one to show comes first. */
  readonly names: readonly Cell[];
  readonly tier?: Cell;
  readonly currency?: Cell;
  readonly clause?: Cell;
}

export function creditOf(cells: CreditCells): Credit {
  // NR, ND and NA are gaps elsewhere, but may be tickers.
  const names = cells.names.filter((cell) => !isBlankOrZero(cell) && !/^\s*#/.test(String(cell)));
  const tier = textOf(cells.tier);
  return {
    name: String(names[0] ?? '').trim(),
    nameKeys: names.map(nameKey).filter((key, i, keys) => keys.indexOf(key) === i),
    tier,
    tierCode: tier && (codeIn(TIERS, keyOf(tier)) ?? keyOf(tier).toUpperCase()),
    currency: textOf(cells.currency)?.toUpperCase(),
    clause: clauseOf(cells.clause),
  };
}

/** Headers that the vocabulary counts as a Tier, and that head a doc clause. */
export const CLAUSE_HEADER = /clause|restructuring/i;
export const TIER_HEADER = /\b(tier|seniority|rank(ing)?)\b/i;
