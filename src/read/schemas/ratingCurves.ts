import { curveFromIntegrals, type Curve } from '../../engine/curves/curve';
import { wholeMonths } from '../../engine/dates/term';
import { LIMITS } from '../../engine/limits';
import { contextOfRange, refusal, type ReadContext } from '../context';
import { isBlank, quoted, transposed, type Cell, type Grid } from '../grid';
import { tooMany, usedPart } from '../table/list';
import { rate } from '../values/decimals';
import { within } from '../values/numbers';
import { parseQuantity, unitOfHeader } from '../values/quantity';
import { isDefaultLabel, labelText } from '../values/ratingLabels';
import { parseTenor } from '../values/tenor';

export interface RatingCurve {
  readonly rating: string;
  /** Its times count from the horizon. */
  readonly curve: Curve;
}

/** The years in a header such as 2, "2Y" or "Year 2 (%)". Only whole months count, so that a rate is never one. */
function yearsIn(cell: Cell): number | undefined {
  const text = String(cell)
    .replace(/\([^)]*\)|^\s*years/gi, '')
    .trim();
  const years = parseTenor(text) ?? Number(text);
  return years > 0 && years <= LIMITS.years && wholeMonths(years) !== undefined ? years : undefined;
}

const startsWithTerms = ([header = []]: Grid): boolean => {
  const terms = header.slice(1).map(yearsIn);
  return terms.length > 0 && terms.every((term, i) => term !== undefined && term > (terms[i - 1] ?? 0));
};

const isRating = (cell: Cell): boolean => typeof cell === 'string' && !isBlank(cell) && !parseQuantity(cell);

const zeroRate = within(rate, (x) => x > -1, 'above -100%');

/** Annually compounded zero rates, with terms along one edge and ratings along the other. */
export function readRatingCurves(grid: Grid, context: ReadContext): RatingCurve[] {
  const used = usedPart(grid);
  const table = [used, transposed(used)].find(
    (cells) => cells.length > 1 && startsWithTerms(cells) && cells.slice(1).every(([cell]) => isRating(cell)),
  );
  if (!table)
    throw refusal(
      context,
      'needs ascending terms such as 1, 2, 3 in its first row, and the ratings in its first column.',
    );
  const [header, ...rows] = table;
  if (rows.length >= LIMITS.ratingStates) throw tooMany(context, rows.length, LIMITS.ratingStates - 1);
  const terms = header.slice(1).map((cell) => yearsIn(cell) ?? NaN);
  const unitHeader = header.map(String).find(unitOfHeader);
  const inRange = contextOfRange(context, rows.flat(), unitHeader);
  return rows.map(([label, ...cells]) => {
    if (isDefaultLabel(label))
      throw refusal(
        context,
        `${quoted(label)} needs no curve, as recovery gives that value. Leave its rates out.`,
      );
    if (cells.some(isBlank)) throw refusal(context, `a rate of ${quoted(label)} is blank. Fill it in.`);
    const integrals = cells.map((cell, i) => terms[i] * Math.log1p(zeroRate.read(cell, inRange)));
    return { rating: labelText(label), curve: curveFromIntegrals(terms, integrals) };
  });
}
