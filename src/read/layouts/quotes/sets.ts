import type { QuoteKind } from '../../../engine/cds/calibrate';
import { termText, type Term } from '../../../engine/dates/term';
import { LIMITS } from '../../../engine/limits';
import type { Work } from '../../../engine/work';
import type { Dialogue } from '../../dialogue';
import { addressOf, Draft, type DraftQuote } from './draft';
import type { Entry } from './entries';
import { counted, unreadable } from '../../files/fileSize';
import { groupsOf } from '../../groups';
import { mapInSteps } from '../../inSteps';
import { distinctNames, keyOfIdentity } from './names';
import type { Imported, QuoteSet } from './types';
import type { Side } from '../../choices';
import { settleUnits } from './units';

const SIDE_NAMES = { mid: 'Mid', bid: 'Bid', ask: 'Ask' };

function chooseSide(quotes: readonly DraftQuote[], dialogue: Dialogue): Side | undefined {
  const present = new Set(quotes.map(({ side }) => side));
  const offered = (['bid', 'ask'] as const).filter((side) => present.has(side));
  const hasMid = offered.length !== 1 || present.size > 1;
  const sides: Side[] = hasMid ? ['mid', ...offered] : offered;
  const answers = sides.map((value) => ({ value, label: SIDE_NAMES[value] }));
  const side = dialogue.ask(
    { key: 'side', label: 'Side', text: 'There are bids and asks.', answers },
    sides[0],
  );
  if (offered.length === 0) return undefined;
  dialogue.understand(side === 'mid' ? 'The mid of bid and ask is read.' : `The ${side} is read.`);
  return side;
}

const placeOf = ({ entry }: DraftQuote): string => addressOf(entry, entry);

/** The quotes, of one name and term, whose mean is its quote on this side. */
function onSide(
  quotes: readonly DraftQuote[],
  side: Side | undefined,
  dialogue: Dialogue,
): readonly DraftQuote[] {
  if (side === undefined) return quotes.slice(0, 1);
  const find = (wanted?: Side): DraftQuote | undefined => quotes.find((quote) => quote.side === wanted);
  const [exact, bid, ask] = [find(side), find('bid'), find('ask')];
  if (bid && ask && bid.value > ask.value) dialogue.notice('Bids above their asks', placeOf(bid));
  if (exact) return [exact];
  if (side === 'mid' && bid && ask) return [bid, ask];
  const only = find(undefined) ?? find('mid') ?? quotes[0];
  if (only.side ?? side !== 'mid')
    dialogue.notice(
      `Read as they are, for want of ${side === 'mid' ? 'the other side' : `a ${side} quote`}`,
      placeOf(only),
    );
  return [only];
}

const keyOfTerm = (term: Term): number => (typeof term === 'number' ? term : term.date);

/** Gathers one day's entries into a set of quotes per name. */
export function* setsOf(
  entries: readonly Entry[],
  kind: QuoteKind,
  dialogue: Dialogue,
): Work<Pick<Imported, 'sets' | 'unit' | 'unitFrom'>> {
  const curves = [
    ...groupsOf(entries, ({ identity }) => `${keyOfIdentity(identity)}\n${identity.place}`).values(),
  ];
  if (curves.length > LIMITS.names)
    throw unreadable(
      `There are ${counted(curves.length, 'name')}; the limit is ${LIMITS.names.toLocaleString('en-US')}. Split them.`,
    );
  const names = distinctNames(curves.map(([{ identity }]) => identity));
  const lastName = names[names.length - 1];
  if (names.length > 1 && /^(grand )?(total|sum|average|mean|median)$/i.test(lastName))
    dialogue.notice(`"${lastName}" is read as a name. Remove it if it sums up the others.`);
  const drafts = yield* mapInSteps(curves, (curve) => new Draft(curve, kind, dialogue));
  const all = drafts.flatMap(({ quotes }) => quotes);
  const { unit, unitFrom, decimalOf } = settleUnits(all, kind, dialogue);
  const side = chooseSide(all, dialogue);

  const sets = yield* mapInSteps(drafts, (draft, i): QuoteSet => {
    const byTerm = [...groupsOf(draft.quotes, ({ term }) => keyOfTerm(term)).values()];
    let { problem } = draft;
    const quotes = byTerm.map((sides) => {
      const repeat = sides.find((quote, j) => sides.findIndex((other) => other.side === quote.side) < j);
      if (repeat)
        problem ??= `The term ${termText(repeat.term)} is repeated in ${placeOf(repeat)}. Keep one quote per term.`;
      const chosen = onSide(sides, side, dialogue);
      return chosen.reduce((sum, quote) => sum + decimalOf(quote), 0) / chosen.length;
    });
    if (quotes.length === 0) problem ??= 'It has no quotes.';
    if (quotes.length > LIMITS.quotes) problem = `It has over ${counted(LIMITS.quotes, 'quote')}, the limit.`;
    const skipped = draft.skippedTerms();
    return {
      name: names[i],
      terms: byTerm.map(([{ term }]) => term),
      quotes,
      ...draft.settings,
      ...(skipped.length > 0 && { skipped }),
      ...(problem && { problem }),
    };
  });
  return { sets, unit, unitFrom };
}
