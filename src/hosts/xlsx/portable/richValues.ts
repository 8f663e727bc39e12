// A file stores #BUSY! and the other newer errors as #VALUE!, and says which they are in two other parts.
import { elementsIn } from '../parts';
import type { StoredBook } from './storedBook';
import { elementsOf, firstOf } from './xml';

/** The values of errorType for #NAME?, #CONNECT!, #BLOCKED! and #BUSY!. */
const NOT_ANSWERED = ['4', '9', '10', '14'];

/** The values of a cell's `vm` that stand for an answer which never came. */
export function pendingValues(book: StoredBook): Set<number> {
  const partOf = (type: string): string => book.file.text(book.partOf(type) ?? '') ?? '';
  const keys = Array.from(elementsOf(partOf('rdRichValueStructure'), 's'), ({ inner }) =>
    elementsIn(inner, 'k').map(({ n }) => n),
  );
  const isPending = Array.from(elementsOf(partOf('rdRichValue'), 'rv'), ({ opening, inner }) => {
    const at = keys[Number(elementsIn(opening, 'rv')[0].s)]?.indexOf('errorType');
    return NOT_ANSWERED.includes([...elementsOf(inner, 'v')][at]?.inner);
  });
  const metadata = partOf('sheetMetadata');
  const values = elementsIn(metadata, 'rvb').map(({ i }) => Number(i));
  const blocks = elementsIn(firstOf(metadata, 'valueMetadata')?.inner ?? '', 'rc');
  return new Set(blocks.flatMap(({ v }, i) => (isPending[values[Number(v)]] ? [i + 1] : [])));
}
