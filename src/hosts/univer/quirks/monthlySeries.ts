// Univer fills dates by a number of days, so 20 March and 20 June go on to 21 December. Excel steps by months.
import { Direction, type Injector } from '@univerjs/core';
import { AUTO_FILL_APPLY_TYPE, AUTO_FILL_DATA_TYPE, IAutoFillService } from '@univerjs/sheets';
import { civilOf, daysInMonth, monthsAfter, type Day } from '../../../engine/dates/day';

/** The date so many steps after the first, if the dates are the same day, or the end, of evenly spaced months. */
function monthlySeriesOf(days: readonly Day[]): ((steps: number) => Day) | undefined {
  if (days.length < 2 || !days.every(Number.isInteger)) return undefined;
  const dates = days.map(civilOf);
  const [first, second] = dates;
  const months = 12 * (second.year - first.year) + second.month - first.month;
  const isMonthEnds = dates.every(({ year, month, day }) => day === daysInMonth(year, month));
  const day = isMonthEnds ? 31 : Math.max(...dates.map((date) => date.day));
  const after = (steps: number): Day => monthsAfter({ ...first, day }, steps * months);
  return days.every((each, i) => each === after(i)) ? after : undefined;
}

export function fillDatesByMonths(injector: Injector): void {
  const rules = injector.get(IAutoFillService).getRules();
  const index = rules.findIndex(({ type }) => type === AUTO_FILL_DATA_TYPE.DATE);
  const { applyFunctions } = rules[index];
  // The rule itself is shared by every Univer, so it is replaced and not changed.
  rules[index] = {
    ...rules[index],
    applyFunctions: {
      ...applyFunctions,
      [AUTO_FILL_APPLY_TYPE.SERIES](source, length, direction, ...rest) {
        const after = monthlySeriesOf(source.data.map((cell) => Number(cell?.v)));
        const filled =
          applyFunctions?.[AUTO_FILL_APPLY_TYPE.SERIES]?.(source, length, direction, ...rest) ?? [];
        const start =
          direction === Direction.UP || direction === Direction.LEFT ? -length : source.data.length;
        return after ? filled.map((cell, i) => ({ ...cell, v: after(start + i) })) : filled;
      },
    },
  };
}
