import type { Work } from '../engine/work';
import { addTo } from '../engine/book/figures';

const ITEMS_PER_STEP = 200;

/** Visits each item, pausing now and then, so that a large file does not freeze the page. */
export function* inSteps<Item>(
  items: Iterable<Item>,
  visit: (item: Item, index: number) => void,
): Work<void> {
  let index = 0;
  for (const item of items) {
    visit(item, index++);
    if (index % ITEMS_PER_STEP === 0) yield;
  }
}

export function* mapInSteps<Item, Result>(
  items: Iterable<Item>,
  resultOf: (item: Item, index: number) => Result,
): Work<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (results.push(resultOf(item, results.length)) % ITEMS_PER_STEP === 0) yield;
  return results;
}

/** As `groupsOf`. */
export function* groupsInSteps<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Work<Map<Key, Item[]>> {
  const groups = new Map<Key, Item[]>();
  yield* inSteps(items, (item) => addTo(groups, keyOf(item), item));
  return groups;
}
