/** The states of a rating system, best first and default last. */
export interface RatingScale {
  readonly labels: readonly string[];
  /** False if the input had no labels, so that these are ours: Rating 1, Rating 2, …, Default. */
  readonly isLabelled: boolean;
  /** Where default was not given last: the state of each column as it was given. */
  readonly givenOrder?: readonly number[];
}

/** What vendors add to a rating without changing it: a watch such as *-, an outlook, or (P), u and sf. */
const REMARKS =
  /^\s*\(p\)|\s*\/?\*\s*[+-]?\s*$|(?:\s+|\s*[/(,]\s*)(?:(?:on )?(?:credit)?watch|cw|rw[nep]?|outlook|neg|pos|stable|sta|dev|rur|sf\b)[^]*$/g;

/** A rating as it is compared: in lower case and without spaces or remarks, but with its + or −. */
export function ratingKey(label: string | number): string {
  const text = String(label)
    .toLowerCase()
    .replace(/[−–—‐‑]/g, '-')
    .replace(/^\s*(from|to)\s+/, '');
  const keyOf = (part: string): string => part.replace(/[^\p{L}\p{N}+/.-]/gu, '');
  // DBRS writes BBB (low), or BBBL, for BBB−.
  const bare = keyOf(text.replace(REMARKS, ''))
    .replace(/(u|sf|pi)$/, '')
    .replace(/h(igh)?$/, '+')
    .replace(/l(ow)?$/, '-');
  return AGENCY_RATING.test(bare) ? bare : keyOf(text);
}

/** A rating without its remarks, as results show it. */
export function plainRating(label: string): string {
  const bare = label
    .replace(new RegExp(REMARKS, 'gi'), '')
    .replace(/(u|sf|pi)$/, '')
    .trim();
  return agencyRank(bare) === undefined ? label : bare;
}

const GRADES = [
  ['aaa'],
  ['aa'],
  ['a'],
  ['bbb', 'baa'],
  ['bb', 'ba'],
  ['b'],
  ['ccc', 'caa'],
  ['cc', 'ca'],
  ['c'],
];
const NOTCHES: Record<string, number> = { '+': -1, 1: -1, 2: 0, '-': 1, 3: 1 };
const AGENCY_RATING = /^([abc]{1,3})([-+123])?(?:[/-]c{1,3}a?)?$/;

/** Where a rating stands on the agencies' scales, lower being better; a band such as CCC/C by its top. */
export function agencyRank(label: string): number | undefined {
  const [, letters, notch = '2'] = AGENCY_RATING.exec(ratingKey(label)) ?? [];
  const grade = GRADES.findIndex((names) => names.includes(letters));
  return grade < 0 ? undefined : 3 * grade + NOTCHES[notch];
}

/** An agency rating without its notch: BBB for BBB−, and Baa for Baa3. Other labels stay as they are. */
export const letterGrade = (label: string): string =>
  agencyRank(label) === undefined ? label : (/[abc]+/i.exec(label)?.[0] ?? label);
