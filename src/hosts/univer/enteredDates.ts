// Univer takes every 03/04/2026 for 3 April, 20/12/30 for 1930, and 12/20/2030 and 20-Dec-2030 for text. So the
// reader reads what is typed or pasted first, and Univer is given 2030-12-20, which is also how it then shows.
import { isoText } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { plainContext } from '../../read/context';
import { Dialogue } from '../../read/dialogue';
import { dependsOnOrder } from '../../read/values/dateOrder';
import { date, looksLikeDate } from '../../read/values/dates';

type Order = 'day-first' | 'month-first';

export interface Respelt {
  readonly texts: string[];
  /** Set if a date could have been another, and nothing beside it settled which. */
  readonly guess?: string;
}

const TIME_OF_DAY = /\s+\d{1,2}:\d\d.*$/;

const dayPartOf = (text: string): string => text.trim().replace(TIME_OF_DAY, '');

const needsReading = (text: string): boolean =>
  dependsOnOrder(text) || (/[a-z]{3}/i.test(text) && looksLikeDate(text));

function isoOf(text: string, dateOrder: Order): string | undefined {
  try {
    return isoText(date.read(text, plainContext('date', undefined, new Dialogue({ dateOrder }))));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const otherThan = (order: Order): Order => (order === 'day-first' ? 'month-first' : 'day-first');

/** The order in which a language, such as en-US, writes a date in figures. */
export function dateOrderOf(language: string | undefined): Order {
  const parts = new Intl.DateTimeFormat(language).formatToParts().map(({ type }) => type);
  return parts.find((part) => part !== 'literal') === 'month' ? 'month-first' : 'day-first';
}

export class EnteredDates {
  /** `usual` holds until the user's own dates show another order. */
  constructor(private usual: Order) {}

  /** The texts of the cells of one entry, with their dates as yyyy-mm-dd. */
  respell(texts: readonly string[]): Respelt {
    const inFigures = [...new Set(texts.map(dayPartOf))].filter(dependsOnOrder);
    const isShown = (order: Order): boolean =>
      inFigures.some((text) => isoOf(text, order) && !isoOf(text, otherThan(order)));
    const shown = (['day-first', 'month-first'] as const).filter(isShown);
    if (shown.length === 1) [this.usual] = shown;
    // Nobody writes 03.04.2026 month first.
    const orderOf = (text: string): Order => (text.includes('.') && !shown.length ? 'day-first' : this.usual);

    let guess: string | undefined;
    const respelt = texts.map((text) => {
      const day = dayPartOf(text);
      if (!needsReading(day)) return text;
      const order = orderOf(day);
      const [iso, rival] = [isoOf(day, order), isoOf(day, otherThan(order))];
      if (iso && rival && iso !== rival && shown.length !== 1)
        guess ??= `${day} was read ${order}, as ${iso}. If you meant ${rival}, enter it in that form.`;
      const chosen = iso ?? rival;
      return chosen ? text.trim().replace(day, chosen) : text;
    });
    return { texts: respelt, guess };
  }
}
