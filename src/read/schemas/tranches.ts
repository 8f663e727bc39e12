import { LIMITS } from '../../engine/limits';
import type { BasePoint, TrancheQuote } from '../../engine/portfolio/baseCorrelation';
import { refusal, type ValueType, type ReadContext } from '../context';
import { isBlank, isBlankOrZero, type Grid } from '../grid';
import { labelFinder } from '../table/header';
import { readList, type CellList } from '../table/list';
import { probability, rate, spread } from '../values/numbers';
import { columnList } from '../table/table';

/** An attachment or a detachment. */
export const tranchePoint: ValueType<number> = { ...probability, accepts: 'a share of the pool, such as 3%' };

/** The correlation between any two names of a one-factor copula. */
export const pairCorrelation: ValueType<number> = { ...probability, accepts: 'a correlation from 0 to 1' };

const baseLabel = labelFinder({
  Detachment: ['Detachments', 'Detachment point', 'Detach', 'Strike'],
  'Base correlation': ['Base correlations', 'Correlation', 'Correlations'],
});

/** A table with the columns Detachment and Base correlation, in ascending order of detachment. */
export function readBaseCorrelations([header, ...body]: Grid, context: ReadContext): BasePoint[] {
  const labels = header.map(baseLabel);
  const columns = [labels.indexOf('Detachment'), labels.indexOf('Base correlation')];
  if (columns.includes(-1)) {
    throw refusal(
      context,
      'a table needs a header row with Detachment and Base correlation, as CDS.BASECORRELATION gives.',
    );
  }
  const rows = body.filter((row) => !row.every(isBlankOrZero));
  const [detachments, correlations] = [tranchePoint, pairCorrelation].map((kind, i) =>
    readList(columnList(header, rows, columns[i], context), kind, LIMITS.quotes),
  );
  if (new Set(detachments).size < detachments.length)
    throw refusal(context, 'a detachment is repeated. Keep one correlation for each.');
  return detachments
    .map((detachment, i) => ({ detachment, correlation: correlations[i] }))
    .sort((a, b) => a.detachment - b.detachment);
}

/** One value for each tranche, a blank being 0; or a single cell that holds for all of them. */
function perTranche(
  { cells, selected, context }: CellList,
  kind: ValueType<number>,
  count: number,
): number[] {
  if (selected !== 1 && (selected < count || cells.length > count)) {
    const size = selected < count ? selected : cells.length;
    throw refusal(context, `has ${size} values for ${count} tranches. Give one for each, or one for all.`);
  }
  return Array.from({ length: count }, (_, i) => {
    const cell = cells[selected === 1 ? 0 : i];
    return isBlank(cell) ? 0 : kind.read(cell, context);
  });
}

export function readTrancheQuotes(
  detachments: readonly number[],
  couponCells: CellList,
  upfrontCells: CellList,
): TrancheQuote[] {
  const upfronts = perTranche(upfrontCells, rate, detachments.length);
  const coupons = perTranche(couponCells, spread, detachments.length);
  return detachments.map((detachment, i) => {
    if (upfronts[i] === 0 && coupons[i] === 0)
      throw refusal(
        couponCells.context,
        `tranche ${i + 1} has neither a coupon nor an upfront. Give its quote.`,
      );
    return { detachment, upfront: upfronts[i], coupon: coupons[i] };
  });
}
