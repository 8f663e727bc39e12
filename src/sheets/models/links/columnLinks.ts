// The formula by which each entry of a column follows its cell.
import { groupsOf } from '../../../read/groups';
import type { Cell } from '../../../read/grid';
import { meaningOf } from '../../../read/table/header';
import { bareNumber } from '../../../read/values/quantity';
import type { Position } from '../../address';
import type { Entry, InputColumn } from '../inputs';
import {
  commonest,
  COMPLEMENTS,
  conversionsTo,
  fromDecimal,
  isNear,
  SAME,
  type Conversion,
  type Measure,
} from './conversions';
import { figureOf, isInOurUnit, readsAlike, type Figure } from './meaning';
import { allOf } from '../../native/formulas';
import { cellLiteral, type SourceCells } from './sourceCells';
import { isInAnotherUnit, sizesOf } from './unitSlips';

/** Words, since some tables would take #N/A for a gap. */
export const CHECK_SOURCE = '"Check source"';
export const CHECK_UNIT = '"Check unit"';

/** An entry beside the cells that it came from: one, a bid and an ask, or a notional and its factor. */
export interface Traced {
  readonly entry: Entry;
  readonly places: readonly Position[];
}

export interface Link {
  /** Where the table follows a sort, `isInPlace` is the condition that the entry's row is the same. */
  readonly formula: (isInPlace?: string) => string;
  readonly value: Cell;
  /** Set where no formula gives the entry, which then holds only while its cell is unchanged. */
  readonly isPinned: boolean;
  readonly conversion?: Conversion;
}

export interface LinkRules {
  /** What a cleared cell gives. */
  readonly ifBlank: string;
  /** Whether the sheet reads text such as 61bp. */
  readonly takesText: boolean;
  /** For a column of zeros, which tell nothing of their unit. */
  readonly borrowed?: (measure: Measure) => Conversion | undefined;
}

interface Compared extends Traced {
  readonly figure?: Figure;
  readonly cell: Cell;
  /** What the cells come to, where that is a number. */
  readonly theirs?: number;
  readonly isCorrected: boolean;
  /** The cells of a group share a conversion. */
  readonly group: string;
}

const hasFactor = ({ entry }: Traced): boolean => entry.source?.includes('*') ?? false;

const figurePlaces = (traced: Traced): readonly Position[] =>
  hasFactor(traced) ? traced.places.slice(0, 1) : traced.places;

function numberOf(traced: Traced, cells: SourceCells): number | undefined {
  const [first, second] = traced.places.map((place) => cells.at(place));
  if (typeof first !== 'number') return undefined;
  if (second === undefined) return first;
  if (!hasFactor(traced))
    return typeof second === 'number' && first * second !== 0 ? (first + second) / 2 : undefined;
  return second === null ? first : typeof second === 'number' && second <= 1 ? first * second : undefined;
}

/** The test that the cells hold numbers, what they then come to, and the test that they are cleared. A bid or ask of 0 may be a gap. */
function termsOf(traced: Traced, cells: SourceCells): Record<'isNumber' | 'number' | 'isBlank', string> {
  const [a, b] = traced.places.map((place) => cells.reference(place));
  if (!b) return { isNumber: `ISNUMBER(${a})`, number: a, isBlank: `${a}=""` };
  return hasFactor(traced)
    ? {
        isNumber: `AND(ISNUMBER(${a}),OR(${b}="",${b}<=1))`,
        number: `${a}*IF(${b}="",1,${b})`,
        isBlank: `${a}=""`,
      }
    : {
        isNumber: `IF(COUNT(${a},${b})=2,${a}*${b}<>0,FALSE)`,
        number: `AVERAGE(${a},${b})`,
        isBlank: `${a}&${b}=""`,
      };
}

/** At 50% a recovery and a loss given default are the same number, and only a label tells them apart. */
function isLoss({ row, column }: Position, { sheet: { values }, lgdIsRecovery }: SourceCells): boolean {
  const labels = [...values[row].slice(0, column), ...values.slice(0, row).map((cells) => cells[column])];
  return !lgdIsRecovery && labels.some((cell) => meaningOf(cell) === 'LGD');
}

function conversionOf(
  group: readonly Compared[],
  cells: SourceCells,
  rules: LinkRules,
): Conversion | undefined {
  const known = group.filter(({ figure, isCorrected }) => figure && !isCorrected);
  const { figure, places } = known[0] ?? group[0];
  if (!figure) return undefined;
  const { measure } = figure;
  const pairs = known.flatMap(({ theirs, cell, figure: own, places: { length } }) => {
    const number = theirs ?? (length === 1 ? bareNumber(cell) : undefined);
    return number === undefined ? [] : [[Math.abs(number), Math.abs(own?.number ?? NaN)] as const];
  });
  const first = measure === 'probability' && isLoss(places[0], cells) ? COMPLEMENTS : [];
  const found = commonest([...first, ...conversionsTo(measure)], pairs);
  if (found || pairs.some(([theirs]) => theirs !== 0)) return found;
  if (cells.unitAt(places[0]) === 'decimal') return first[0] ?? fromDecimal(measure);
  const isOurs = ({ cell, entry }: Compared): boolean =>
    typeof cell === 'string' &&
    (entry.format === 'date' || (readsAlike(cell, entry) && isInOurUnit(cell, measure)));
  return known.some(isOurs) ? SAME : pairs.length > 0 ? rules.borrowed?.(measure) : undefined;
}

/** Text that ends in a digit says no unit, and so would need the conversion. */
const textWithUnit = (cell: string): string => `IF(ISNUMBER(VALUE(RIGHT(${cell}))),${CHECK_SOURCE},${cell})`;

/** The 61 of 61bp. It must give the text back, lest another decimal mark be misread. */
function basisPointsIn(cell: string): string {
  const figure = `VALUE(LEFT(${cell},LEN(${cell})-2))`;
  return `IFERROR(IF(${cell}=${figure}&"bp",${figure},${CHECK_SOURCE}),${CHECK_SOURCE})`;
}

function sideLink(traced: Compared, cells: SourceCells): Link {
  const { isNumber, number } = termsOf(traced, cells);
  const formula = `IF(${isNumber},IF(${number}<0,"Sell","Buy"),${CHECK_SOURCE})`;
  return { formula: () => formula, value: traced.entry.value, isPinned: false };
}

/** A link for each entry that has cells. */
export function columnLinks(
  { takes }: InputColumn,
  column: readonly (Traced | undefined)[],
  cells: SourceCells,
  rules: LinkRules,
): (Link | undefined)[] {
  const compared = column.map((traced): Compared | undefined => {
    if (!traced) return undefined;
    const [figure, [place]] = [figureOf(traced.entry), traced.places];
    return {
      ...traced,
      figure,
      cell: cells.at(place),
      theirs: numberOf(traced, cells),
      isCorrected: traced.places.some((each) => cells.isCorrected(each)),
      group: `${cells.unitAt(place)} ${figure?.measure} ${figure?.suffix}`,
    };
  });
  const all = compared.filter((each) => each !== undefined);
  const groups = [...groupsOf(all, ({ group }) => group)].sort(([, a], [, b]) => b.length - a.length);
  const conversions = new Map(groups.map(([key, group]) => [key, conversionOf(group, cells, rules)]));
  const isAlike = ({ cell, entry, places }: Compared): boolean =>
    typeof cell === 'string' &&
    places.length === 1 &&
    (takes === 'side' || takes === 'words' || readsAlike(cell, entry));
  const hasText = all.some(isAlike);
  const holdsWords =
    takes === 'words' || (all.every(({ figure, entry }) => !figure && entry.format === 'text') && hasText);

  /** A blank, a typo or a correction follows the others, if it is formatted as they are. */
  function modelFor(own: Compared): Compared {
    if (conversions.get(own.group)) return own;
    const unit = cells.unitAt(own.places[0]);
    const suits = ([key, [{ places, figure }]]: (typeof groups)[number]): boolean =>
      conversions.get(key) !== undefined &&
      (own.theirs === undefined || cells.unitAt(places[0]) === unit) &&
      (!own.figure || own.figure.measure === figure?.measure);
    return groups.find(suits)?.[1][0] ?? own;
  }

  /** An entry as its source writes it, or would. */
  function figuresOf(own: Compared): number[] {
    const conversion = conversions.get(own.group);
    if (own.theirs === undefined || own.isCorrected)
      return own.figure && conversion ? [own.figure.number / conversion.factor] : [];
    return figurePlaces(own).map((place) => cells.at(place) as number);
  }
  const columnSizes = sizesOf(all.flatMap(figuresOf));

  /** A cell that is formatted as a percentage shows what it holds, whatever is typed there. */
  function slipIn(own: Compared, { figure, group }: Compared, isInPlace?: string): string | undefined {
    const conversion = conversions.get(group);
    if (!figure || !conversion || cells.unitAt(own.places[0]) === 'decimal') return undefined;
    return isInAnotherUnit(
      figurePlaces(own).map((place) => cells.reference(place)),
      { measure: figure.measure, conversion, own: sizesOf(figuresOf(own)), column: columnSizes },
      isInPlace,
    );
  }

  function following(own: Compared, model: Compared, isInPlace?: string): string {
    const { figure, entry, group } = model;
    const slip = slipIn(own, model, isInPlace);
    const checked = (formula: string): string => (slip ? `IF(${slip},${CHECK_UNIT},${formula})` : formula);
    const conversion = holdsWords ? SAME : conversions.get(group);
    const { isNumber, number, isBlank } = termsOf(own, cells);
    const isSingle = own.places.length === 1;
    const zero = (own.entry.zero ?? entry.zero)?.text;
    const dropsUnit = !rules.takesText && hasText && isSingle && own.figure?.measure === 'bp';
    if (conversion === SAME && isSingle && !figure?.suffix && takes !== 'size' && !dropsUnit) {
      const same = zero ? `IF(${number}=0,"${zero}",${number})` : number;
      const other = `IF(${isBlank},${rules.ifBlank},${slip ? number : same})`;
      return slip ? `IF(${isNumber},${checked(same)},${other})` : other;
    }
    let converted = conversion?.formula(takes === 'size' ? `ABS(${number})` : number);
    if (converted && figure?.suffix) converted = `${converted}&"${figure.suffix}"`;
    else if (converted && zero) converted = `IF(${converted}=0,"${zero}",${converted})`;
    const passesText = hasText && isSingle && takes !== 'size';
    const text = dropsUnit ? basisPointsIn(number) : passesText ? textWithUnit(number) : CHECK_SOURCE;
    const other = text === rules.ifBlank ? text : `IF(${isBlank},${rules.ifBlank},${text})`;
    return `IF(${isNumber},${converted ? checked(converted) : CHECK_SOURCE},${other})`;
  }

  /** What `following` gives today, if the sheet reads that as it does the entry. */
  function followed(own: Compared, conversion: Conversion | undefined): Cell | undefined {
    const { entry, figure, cell, theirs } = own;
    if (own.isCorrected) return undefined;
    if (entry.value === null) return own.places.every((place) => cells.at(place) === null) ? '' : undefined;
    if (theirs === undefined) {
      const passes = holdsWords || (conversion === SAME && !figure?.suffix) || !/\d$/.test(String(cell));
      return passes && rules.takesText && takes !== 'size' && isAlike(own) ? cell : undefined;
    }
    if (holdsWords) return String(theirs) === String(entry.value) ? theirs : undefined;
    const ours = conversion?.of(takes === 'size' ? Math.abs(theirs) : theirs) ?? NaN;
    if (takes === 'signed size' && ours < 0 && isNear(-ours, figure?.number ?? NaN)) return ours;
    if (!figure || !isNear(ours, figure.number)) return undefined;
    return figure.measure === 'term' ? figure.number : entry.value;
  }

  return compared.map((own) => {
    if (!own) return undefined;
    const { theirs, entry, isCorrected } = own;
    if (takes === 'side' && theirs && !isCorrected && entry.value === (theirs < 0 ? 'Sell' : 'Buy'))
      return sideLink(own, cells);
    const model = modelFor(own);
    const conversion = conversions.get(model.group);
    const value = followed(own, conversion);
    if (value !== undefined)
      return { formula: (isInPlace) => following(own, model, isInPlace), value, isPinned: false, conversion };
    // A number that the column's conversion does not explain has been through something else, such as a rescaling.
    const isUnexplained = theirs !== undefined && own.figure !== undefined && !isCorrected;
    const isSame = allOf(own.places.map((place) => cells.isUnchanged(place)));
    return {
      formula: () =>
        `IF(${isSame},${cellLiteral(entry.value)},${isUnexplained ? CHECK_SOURCE : following(own, model)})`,
      value: entry.value ?? '',
      isPinned: true,
    };
  });
}
