// Where the answers came from, as a sheet is told it.
import type { Day } from '../../engine/dates/day';
import { placeOf } from '../../hosts/selection';
import type { Workbook } from '../../hosts/workbook';
import type { Choices } from '../../read/choices';
import type { Origin } from '../../sheets/models/links/links';
import { SourceCells } from '../../sheets/models/links/sourceCells';
import { correctionsOf, uncorrected } from '../inputs/corrections';
import type { Answers, RangeDraft } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { draftOf } from '../inputs/drafts';

/** The addresses of the ranges that a sheet is to follow. */
export type Linked = ReadonlySet<string>;

/** `retyped` are the addresses of cells that were corrected other than in the draft. */
export function originOf(
  label: string,
  draft: RangeDraft,
  choices: Choices | undefined,
  linked: Linked,
  retyped: readonly string[] = [],
): Origin {
  if (!draft.address || !linked.has(draft.address)) return { label, from: draft.origin };
  const corrected = correctionsOf(draft).flatMap(({ cells = {}, amends = [] }) => [
    ...Object.keys(cells),
    ...amends,
  ]);
  // Of several areas, each has the sheet's name in the address.
  const cells = new SourceCells(
    { ...uncorrected(draft).source.sheets[0], name: placeOf(draft.address).sheet },
    new Set([...corrected, ...retyped]),
    choices?.lgd === 'recovery',
  );
  return { label, from: draft.origin, cells };
}

/** What some schemas give beside their figures. */
interface Extras {
  readonly date?: Day;
  readonly dates?: readonly Day[];
  readonly settingSources?: Origin['fields'];
}

/** Of each range in use, once `given` has read them. */
export const rangeOrigins = (given: Given, linked: Linked): Origin[] =>
  given.rangesInUse.map(([key, { label, feeds, schema, example }]) => {
    const draft = given.answers.ranges[key] ?? { source: example, origin: 'the example' };
    const { date, dates, settingSources } = given.table(schema) as Extras;
    return {
      ...originOf(label, draft, given.answers.choices?.[key], linked),
      table: feeds ?? key,
      day: date ?? dates?.at(-1),
      fields: settingSources,
    };
  });

/** Of the ranges under those keys, the ones that are cells of the workbook. */
export const workbookRanges = ({ ranges }: Answers, keys: readonly string[]): RangeDraft[] =>
  keys.flatMap((key) => (ranges[key]?.address ? ranges[key] : []));

function contentOf({ source }: RangeDraft): string {
  const [{ values, formats, rowNumbers, columnNumbers }] = source.sheets;
  return JSON.stringify([values, formats, rowNumbers, columnNumbers]);
}

/** The ranges that are still, cell for cell, as they were read. A link to any other would be to the wrong cells. */
export async function unchangedRanges(
  workbook: Workbook,
  drafts: readonly RangeDraft[],
): Promise<{ linked: Linked; changed: string[] }> {
  const [same, changed] = [new Set<string>(), new Set<string>()];
  for (const draft of drafts) {
    if (!draft.address) continue;
    const selection = await workbook.readAgain(draft.address).catch(() => undefined);
    const isSame = selection && contentOf(draftOf(selection)) === contentOf(uncorrected(draft));
    (isSame ? same : changed).add(draft.address);
  }
  return { linked: new Set([...same].filter((address) => !changed.has(address))), changed: [...changed] };
}
