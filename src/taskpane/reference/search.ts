import { FAMILIES, type Family } from '../../functions/catalogue';
import type { Declaration } from '../../functions/runner/declaration';

/** Where a word may be found, the most telling place first. */
const placesIn = (declaration: Declaration, family: string): string[] =>
  [
    declaration.name,
    declaration.summary,
    [family, declaration.source, ...Object.keys(declaration.result.fields)].join(' '),
    [...declaration.parameters.map(({ name }) => name), ...(declaration.notes ?? [])].join(' '),
  ].map((text) => text.toLowerCase());

/** The functions that mention every word of `query`, by family, with the best matches first. */
export function searchFunctions(query: string): Family[] {
  const words = query
    .toLowerCase()
    .split(/[\s=(]+/)
    .filter(Boolean);
  const families = FAMILIES.map(({ title, functions }) => ({
    title,
    matches: functions
      .flatMap((declaration) => {
        const places = placesIn(declaration, title);
        const ranks = words.map((word) => places.findIndex((place) => place.includes(word)));
        return ranks.includes(-1) ? [] : [{ declaration, rank: ranks.reduce((a, b) => a + b, 0) }];
      })
      .sort((a, b) => a.rank - b.rank),
  }));
  return families
    .filter(({ matches }) => matches.length > 0)
    .sort((a, b) => a.matches[0].rank - b.matches[0].rank)
    .map(({ title, matches }) => ({ title, functions: matches.map(({ declaration }) => declaration) }));
}
