/** The states of a rating system, best first and default last. */
export interface RatingScale {
  readonly labels: readonly string[];
  /** False if the input had no labels, so that these are ours: Rating 1, Rating 2, …, Default. */
  readonly isLabelled: boolean;
}

/** A rating as it is compared: in lower case and without spaces, but with its + or −. */
export const ratingKey = (label: string | number): string =>
  String(label)
    .toLowerCase()
    .replace(/[−–—‐‑]/g, '-')
    .replace(/^\s*(from|to)\s+/, '')
    .replace(/[^\p{L}\p{N}+/.-]/gu, '');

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
const NOTCHES: Record<string, number> = { '+': -1, 1: -1, high: -1, 2: 0, '-': 1, 3: 1, low: 1 };
const AGENCY_RATING = /^([abc]{1,3})([-+123]|high|low)?(?:[/-]c{1,3}a?)?$/;

/** Where a rating stands on the agencies' scales, lower being better; a band such as CCC/C by its top. */
export function agencyRank(label: string): number | undefined {
  const [, letters, notch = '2'] = AGENCY_RATING.exec(ratingKey(label)) ?? [];
  const grade = GRADES.findIndex((names) => names.includes(letters));
  return grade < 0 ? undefined : 3 * grade + NOTCHES[notch];
}

/** An agency rating without its notch: BBB for BBB−, and Baa for Baa3. Other labels stay as they are. */
export const letterGrade = (label: string): string =>
  agencyRank(label) === undefined ? label : (/[abc]+/i.exec(label)?.[0] ?? label);
