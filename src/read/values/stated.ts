// A recovery or a coupon stated inside other text, as in "Senior CDS (25% recovery)" or "Upfronts, coupon 500bp".

const NUMBER = '\\d{1,4}(?:[.,]\\d+)?';
const WITH_UNIT = `${NUMBER} ?(?:%|bps?\\b)`;
const QUALIFIER = '(?: (?:rate|assumption|assumed|used|is|of|at|fixed|set|to)\\b)*';
const WORD = 'recovery|lgd|coupon|running';

/** Matched from left to right, so that "40% recovery 100bp coupon" pairs each figure with its own word. */
const STATED = new RegExp(
  `\\b(${WITH_UNIT}) (?:(?:assumed|fixed|standard|running) )?(${WORD})\\b(?![:=])(?: rate)?|` +
    `\\b(?:assumed )?(${WORD}|rec\\.?|rr|r(?= ?=))${QUALIFIER}[:= ]+(${WITH_UNIT}|0[.,]\\d+|\\d{1,3}(?= ?(?:[);]|[,.](?!\\d)|$)))`,
  'gi',
);

export interface Stated {
  readonly label: 'Recovery' | 'LGD' | 'Coupon';
  readonly figure: string;
}

export const statedIn = (text: string): Stated[] =>
  [...text.matchAll(STATED)].map(([, first, after, word = after, figure = first]) => ({
    label: /^l/i.test(word) ? 'LGD' : /^(c|ru)/i.test(word) ? 'Coupon' : 'Recovery',
    figure,
  }));

/** The text without them, nor the word or brackets that led to them. */
export function withoutStated(text: string): string {
  const marked = text.replace(STATED, '\0');
  if (marked === text) return text;
  return marked
    .replace(/(,|\b(at|with|assuming|and)\b)? ?\0/gi, '')
    .replace(/\( ?\)/g, '')
    .trim();
}
