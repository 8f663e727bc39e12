/** Sorts `items` in place by a number. Most lists come in order already, and checking is far quicker than sorting. */
export function sortedBy<T>(items: T[], keyOf: (item: T) => number): T[] {
  for (let i = 1; i < items.length; i++) {
    if (keyOf(items[i]) < keyOf(items[i - 1])) return items.sort((a, b) => keyOf(a) - keyOf(b));
  }
  return items;
}
