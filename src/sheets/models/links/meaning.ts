// What an entry stands for, to compare it with the user's cell.
import { isoText } from '../../../engine/dates/day';
import { nameKey } from '../../../read/grid';
import { UNIT_DIVISORS } from '../../../read/values/quantity';
import { figuresIn } from '../../../read/values/textFigures';
import { BASIS_POINTS, isDecimalFormat, type Entry } from '../inputs';
import { isNear, type Measure } from './conversions';

export interface Figure {
  readonly number: number;
  readonly measure: Measure;
  /** Set where the entry is text that says its unit. */
  readonly suffix?: '%' | 'bp';
}

/** Undefined for a blank, and for words. */
export function figureOf({ value, format, zero }: Entry): Figure | undefined {
  if (typeof value === 'number')
    return { number: value, measure: format === 'date' || format === 'years' ? 'term' : format };
  if (typeof value !== 'string') return undefined;
  if (value === zero?.text) return { number: 0, measure: zero.format };
  const { quantity, years } = figuresIn(value);
  if (quantity)
    return {
      number: quantity.value * UNIT_DIVISORS[quantity.unit],
      measure: quantity.unit,
      suffix: quantity.unit === 'bp' ? 'bp' : '%',
    };
  return years === undefined ? undefined : { number: years, measure: 'term' };
}

/** Whether the functions would read this text as they do the entry: 61bp, 5 years, $10,000,000 or a name. */
export function readsAlike(text: string, entry: Entry): boolean {
  if (typeof entry.value === 'string' && nameKey(text) === nameKey(entry.value)) return true;
  const figure = figureOf(entry);
  if (!figure) return false;
  const { number, measure } = figure;
  const { quantity, years, money } = figuresIn(text);
  if (entry.format === 'date') return text === isoText(number);
  if (measure === 'term') return isNear(years ?? NaN, number);
  if (measure === 'amount' || measure === 'count') return money?.value === number;
  if (!quantity) return false;
  if (measure === 'bp') return isNear(quantity.value * BASIS_POINTS, number);
  if (measure === 'percent') return isNear(quantity.value * 100, number);
  return isDecimalFormat(measure) && isNear(quantity.value, number);
}

/** Whether a bare number typed over such text would be in our unit too. Over 0.61% it could be 0.65 or 0.0065. */
export function isInOurUnit(text: string, measure: Measure): boolean {
  if (measure === 'term' || measure === 'text') return true;
  const { quantity, money } = figuresIn(text);
  if (measure === 'amount' || measure === 'count') return !money?.multiple;
  return measure === 'bp' && quantity?.unit === 'bp';
}
