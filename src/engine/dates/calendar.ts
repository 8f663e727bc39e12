import { civilOf, dayOf, type Day } from './day';

export const CALENDARS = ['weekends', 'NYM', 'TYO'] as const;
export type Calendar = (typeof CALENDARS)[number];

const days = (yyyymmdd: string): ReadonlySet<Day> =>
  new Set(yyyymmdd.split(/\s+/).map((text) => dayOf(+text.slice(0, 4), +text.slice(4, 6), +text.slice(6))));

/**
 * The standard model's own short lists, which hold only days that can move a coupon date. A full bank
 * calendar would not match dealers' screens. TYO is as kept by OpenGamma's OG-Platform, NYM by sujitn/convex.
 */
const HOLIDAYS = {
  NYM: days('20220620 20330620 20390620 20440620 20500620 20610620 20670620'),
  TYO: days(`20090320 20090921 20090922 20090923 20100322 20100920 20110321 20120320 20130320 20150921
    20150922 20150923 20160321 20170320 20200320 20200921 20200922 20210920 20220321 20240320 20250320
    20260320 20260921 20260922 20260923 20270322 20270920 20280320 20290320 20300320 20320920 20320921
    20320922 20330321 20340320 20360320 20360922 20370320 20370921 20370922 20370923 20380920 20390321
    20400320 20410320 20420320 20430921 20440321 20450320 20460320 20480320 20480921 20480922 20490920`),
};

export const holidaysOf = (calendar: keyof typeof HOLIDAYS): Day[] => [...HOLIDAYS[calendar]];

// Day 0 was a Saturday. The `| 0` keeps the remainder in whole-number arithmetic, which is much faster.
const isWeekend = (date: Day): boolean => (date | 0) % 7 < 2;

/** The first business day on or after `date`. */
export function following(date: Day, calendar: Calendar = 'weekends'): Day {
  let adjusted = date;
  while (isWeekend(adjusted) || (calendar !== 'weekends' && HOLIDAYS[calendar].has(adjusted))) adjusted++;
  return adjusted;
}

/** The next weekday, unless that changes the month: then the previous one. */
export function modifiedFollowing(date: Day): Day {
  const next = following(date);
  if (next === date || civilOf(next).month === civilOf(date).month) return next;
  return next - 3;
}

export function addWeekdays(date: Day, count: number): Day {
  let result = date;
  for (let i = 0; i < count; i++) result = following(result + 1);
  return result;
}
