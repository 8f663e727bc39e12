import type { Schema } from '../readTable';
import { findTable, noticeGaps, requiredColumn } from '../table/findTable';
import { addressOf, tableIn } from '../table/tableIn';
import { upfront, probability, spread } from '../values/decimals';
import { headedAs } from '../values/numbers';
import { LIMITS } from '../../engine/limits';
import type { BasePoint, TrancheQuote } from '../../engine/portfolio/baseCorrelation';
import { refusal, type ValueType, type ReadContext } from '../context';
import { isBlank, isBlankOrZero, type Grid } from '../grid';
import { pairedRows, readItem, readList, type CellList } from '../table/list';

/** An attachment or a detachment. */
export const tranchePoint: ValueType<number> = { ...probability, accepts: 'a share of the pool, such as 3%' };

/** The correlation between any two names of a one-factor copula. */
export const pairCorrelation: ValueType<number> = {
  ...headedAs(probability, 'a correlation', ['Correlation']),
  accepts: 'a correlation from 0 to 1',
};

const BASE_CORRELATIONS = {
  columns: {
    detachments: { label: 'Detachment', holds: 'figures', meanings: [['Detachment'], ['Strike']] },
    correlations: { label: 'Base correlation', holds: 'figures', meanings: [['Correlation']] },
  },
  expected: 'Detachment and Base correlation, as CDS.BASECORRELATION gives.',
} as const;

/** A table with the columns Detachment and Base correlation, in ascending order of detachment. */
export function readBaseCorrelations(grid: Grid, context: ReadContext): BasePoint[] {
  const found = findTable(BASE_CORRELATIONS, { grid }, context);
  const lists = Object.values(found.columns);
  const table = found.only(
    [...lists[0].cells.keys()].filter((i) => !lists.every(({ cells }) => isBlankOrZero(cells[i]))),
  );
  const detachments = readList(requiredColumn(table, 'detachments'), tranchePoint, LIMITS.quotes);
  const correlations = readList(requiredColumn(table, 'correlations'), pairCorrelation, LIMITS.quotes);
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
  const upfronts = perTranche(upfrontCells, upfront, detachments.length);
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

export const TRANCHE_COLUMNS = {
  columns: {
    attachment: {
      label: 'Attachment',
      holds: 'figures',
      meanings: [],
      words: /\b(att(ach\w*)?|from|lower|ap)\b/,
    },
    detachment: {
      label: 'Detachment',
      holds: 'figures',
      meanings: [['Detachment'], ['Strike']],
      words: /\b(det(ach\w*)?|^to|upper|dp|exhaust\w*)\b/,
    },
  },
  expected: 'Attachment and Detachment.',
} as const;

type Tranche<Value> = Readonly<Record<'attachment' | 'detachment', Value>>;

export interface Tranches {
  readonly tranches: readonly Tranche<number>[];
  readonly sources: readonly Tranche<string>[];
}

/** The points of a pool's tranches. */
export const TRANCHES: Schema<Tranches> = {
  *read(source, dialogue) {
    const table = yield* tableIn(TRANCHE_COLUMNS, source, 'tranches', dialogue);
    const [from, to] = [requiredColumn(table, 'attachment'), requiredColumn(table, 'detachment')];
    const rows = pairedRows(from, [to], LIMITS.quotes);
    noticeGaps(from, to);
    // The detachments are the larger, so they show the unit of both: the 1 of "0 to 1, 1 to 3" is 1%.
    const detachments = rows.map(({ index, cells }) => readItem(to, index, cells[1], tranchePoint));
    const unit = to.context.range?.unit;
    if (from.context.range && !from.header.unit) from.context.range.unit = unit;
    return {
      tranches: rows.map(({ index, cells }, i) => ({
        attachment: readItem(from, index, cells[0], tranchePoint),
        detachment: detachments[i],
      })),
      sources: rows.map(({ index }) => ({
        attachment: addressOf(from, index),
        detachment: addressOf(to, index),
      })),
    };
  },
};
