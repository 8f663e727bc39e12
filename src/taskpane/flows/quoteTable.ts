import type { Cell, Grid } from '../../read/grid';
import { termText } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { importQuotes } from '../../read/schemas/quoteSets';
import { counted, plain } from '../figures';

const refuse = (problem: string): InputError => new InputError('names', problem);

/** CDS quotes in any layout that the importer knows, as the table that HAZARD.BOOTSTRAPALL takes. */
export function quoteTable(cells: Grid): { cells: Grid; notice: string } {
  const result = importQuotes({ sheets: [{ name: '', values: cells }], notices: [] });
  if (result.status === 'question')
    throw refuse(
      `${result.question.text} Select only names and spreads, with the unit in a header, such as "5Y (bp)".`,
    );
  const { sets, quote, understood, notices } = result;
  if (sets.length > LIMITS.basketNames)
    throw refuse(`A pool takes up to ${counted(LIMITS.basketNames, 'name')}; these are ${sets.length}.`);
  if (quote !== 'par') throw refuse('These are not par spreads, which a pool needs.');
  const hasRecoveries = sets.some(({ recovery }) => recovery !== undefined);
  for (const { name, problem, recovery } of sets) {
    if (problem) throw refuse(`${name}: ${problem}`);
    if (hasRecoveries && recovery === undefined)
      throw refuse(`${name} has no recovery. Give every name one, or none.`);
  }

  const tenors = [...new Set(sets.flatMap(({ terms }) => terms.map(termText)))];
  const rows = sets.map(({ name, terms, quotes, recovery = 0 }): Cell[] => {
    const byTenor = new Map(terms.map((term, i) => [termText(term), Number(plain(quotes[i] * 1e4, 15))]));
    const spreads = tenors.map((tenor) => byTenor.get(tenor) ?? null);
    return [name || 'Unnamed', ...spreads, ...(hasRecoveries ? [`${plain(recovery * 100)}%`] : [])];
  });
  const header = ['Name', ...tenors.map((tenor) => `${tenor} (bp)`), ...(hasRecoveries ? ['Recovery'] : [])];
  return { cells: [header, ...rows], notice: [...understood.slice(1), ...notices].join(' ') };
}
