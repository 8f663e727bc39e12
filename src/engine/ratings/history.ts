import { addMonths, isoText, yearsBetween, type Day } from '../dates/day';
import { InputError } from '../errors';
import type { Work } from '../work';
import type { Observations } from './estimate';
import type { RatingScale } from './scale';

export const WITHDRAWN = -1;

export interface RatingEvent {
  readonly date: Day;
  /** An index into the scale, or WITHDRAWN. */
  readonly state: number;
}

/** Each name's events, in any order. */
export interface Histories extends RatingScale {
  readonly names: readonly (readonly RatingEvent[])[];
}

/** Each name's changes of state in date order, with how many events each rule dropped. */
export interface CleanHistories extends Histories {
  readonly sameDay: number;
  readonly unchanged: number;
  readonly afterDefault: number;
  /** Kept, but no move from a rating, so the duration method cannot count them. */
  readonly defaultsWhileWithdrawn: number;
  readonly firstDate: Day;
  readonly lastDate: Day;
}

export interface ObservationWindow {
  readonly from: Day;
  readonly to: Day;
}

export function* cleanHistories(histories: Histories): Work<CleanHistories> {
  const defaultState = histories.labels.length - 1;
  const severity = ({ state }: RatingEvent): number => (state === WITHDRAWN ? defaultState - 0.5 : state);
  const tally = { sameDay: 0, unchanged: 0, afterDefault: 0, defaultsWhileWithdrawn: 0 };
  const names: RatingEvent[][] = [];
  let [firstDate, lastDate] = [Infinity, -Infinity];
  for (const given of histories.names) {
    const events = [...given].sort((a, b) => a.date - b.date || severity(b) - severity(a));
    const changes: RatingEvent[] = [];
    events.forEach((event, i) => {
      const held = changes.at(-1)?.state;
      if (event.date === events[i - 1]?.date) tally.sameDay++;
      else if (held === defaultState) tally.afterDefault++;
      else if (held === event.state) tally.unchanged++;
      else {
        changes.push(event);
        if (held === WITHDRAWN && event.state === defaultState) tally.defaultsWhileWithdrawn++;
      }
    });
    names.push(changes);
    firstDate = Math.min(firstDate, events[0].date);
    lastDate = Math.max(lastDate, events[events.length - 1].date);
    yield;
  }
  return { ...histories, ...tally, names, firstDate, lastDate };
}

const noCounts = ({ labels }: RatingScale): number[][] => labels.slice(1).map(() => labels.map(() => 0));

/** Counts the moves between anniversaries of the window's end. A name withdrawn at a year's end leaves that cohort. */
export function* observeCohorts(histories: Histories, { from, to }: ObservationWindow): Work<Observations> {
  const dates: Day[] = [];
  while (addMonths(to, -12 * dates.length) >= from) dates.unshift(addMonths(to, -12 * dates.length));
  if (dates.length < 2) {
    throw new InputError(
      'data',
      `${isoText(from)} to ${isoText(to)} holds no whole year for a cohort. Widen from and to.`,
      { remedy: { option: 'method', values: ['duration'], lead: ', or use' } },
    );
  }
  const counts = noCounts(histories);
  for (const events of histories.names) {
    let [next, held] = [0, WITHDRAWN];
    dates.forEach((date, year) => {
      const opening = held;
      while (next < events.length && events[next].date <= date) held = events[next++].state;
      if (year > 0 && opening !== WITHDRAWN && opening < counts.length && held !== WITHDRAWN)
        counts[opening][held]++;
    });
    yield;
  }
  return { labels: histories.labels, isLabelled: true, counts };
}

/** Counts every move in the window, and the time spent in each rating. A withdrawal only stops the clock. */
export function* observeDurations(histories: Histories, { from, to }: ObservationWindow): Work<Observations> {
  const counts = noCounts(histories);
  const years = counts.map(() => 0);
  for (const events of histories.names) {
    events.forEach(({ date, state }, i) => {
      if (state === WITHDRAWN || state === counts.length) return;
      const next: RatingEvent | undefined = events[i + 1];
      years[state] += Math.max(0, yearsBetween(Math.max(date, from), Math.min(next?.date ?? to, to)));
      if (next && next.state !== WITHDRAWN && next.date > from && next.date <= to)
        counts[state][next.state]++;
    });
    yield;
  }
  return { labels: histories.labels, isLabelled: true, counts, years };
}
