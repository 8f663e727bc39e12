import type { ReadContext } from '../../context';
import { isSummary } from '../body';
import { fileFigures, formulaFigures } from './figures';
import { currencyIn } from './heading';
import { addressIn } from './places';
import { isAbsent } from '../../sheet';
import { counted, listed } from '../../wording';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { numberOfTerm, termText } from '../../../engine/dates/term';
import { LIMITS } from '../../../engine/limits';
import type { Work } from '../../../engine/work';
import type { Dialogue } from '../../dialogue';
import { addressOf, cellBeside, Draft, kindOf, kindsOf, type DraftQuote } from './draft';
import type { Entry } from './entries';
import { unreadable } from '../../files/fileSize';
import { groupsOf } from '../../groups';
import { mapInSteps } from '../../inSteps';
import { distinctNames } from './names';
import type { QuoteSets, QuoteSet } from './types';
import type { Side } from '../../choices';
import { settleUnits } from './units';
import { curvesOf } from './curves';
import { ONE_SIDE, settleSide } from '../../values/twoWay';

/** A side counts though its cells are blank, so that the other is not taken for the mid unannounced. */
function chooseSide(entries: readonly Entry[], dialogue: Dialogue): Side | undefined {
  const present = new Set(entries.map(({ side }) => side));
  const offered = (['bid', 'ask'] as const).filter((side) => present.has(side));
  const hasMid = offered.length !== 1 || present.size > 1;
  const sides: Side[] = hasMid ? ['mid', ...offered] : offered;
  const entry = entries.find(({ side }) => side);
  const cell = entry && addressIn(entry.reading.table.sheet, entry, dialogue);
  const side = settleSide(sides, dialogue, cell);
  return offered.length > 0 ? side : undefined;
}

/** The quotes, of one name and term, whose mean is its quote on this side. */
function onSide(quotes: readonly DraftQuote[], side: Side | undefined, draft: Draft): readonly DraftQuote[] {
  if (side === undefined) return quotes.slice(0, 1);
  const find = (wanted?: Side): DraftQuote | undefined => quotes.find((quote) => quote.side === wanted);
  const [exact, bid, ask] = [find(side), find('bid'), find('ask')];
  if (bid && ask && bid.value > ask.value) draft.remark('Bids above their asks', bid.entry);
  if (exact) return [exact];
  if (side === 'mid' && bid && ask) return [bid, ask];
  const only = find(undefined) ?? find('mid') ?? quotes[0];
  if (only.side ?? side !== 'mid')
    draft.remark(
      side === 'mid' ? ONE_SIDE : `Read as they are, since the ${side} quote is missing`,
      only.entry,
    );
  return [only];
}

const KIND_NAMES = { par: 'par spreads', quoted: 'quoted spreads', upfront: 'upfronts' };

function currencyOf(entry: Entry): string | undefined {
  const { series, reading } = entry;
  const cell = cellBeside(entry, series.currencies);
  if (!isAbsent(cell)) return String(cell).toUpperCase();
  const names = reading.table.columns.find(({ role }) => role === 'ticker' || role === 'name');
  return currencyIn(series.quotes.heading.text) ?? currencyIn(String(cellBeside(entry, names) ?? ''));
}

/** Each name's kind of quote: the caller's, else what its cells say. Says how they are read. */
function settleKinds(
  curves: readonly Entry[][],
  dialogue: Dialogue,
): { kinds: QuoteKind[]; said: Set<QuoteKind>[] } {
  const chosen = curves[0][0].kind ? undefined : dialogue.choices.quote;
  const said = curves.map(kindsOf);
  const stated = new Set(said.flatMap((kinds) => [...kinds]));
  const [usual = kindOf(curves[0][0])] = stated;
  const kinds = said.map(([first = usual]) => chosen ?? first);
  const read = [...new Set(kinds)];
  if (read.length > 1)
    dialogue.understand(
      `Each name has its own kind of quote: ${read.map((kind) => KIND_NAMES[kind]).join(' or ')}.`,
    );
  else if (read[0] !== 'par') dialogue.understand(`The quotes are ${KIND_NAMES[read[0]]}.`);
  for (const kind of stated)
    if (chosen && kind !== chosen && (kind !== 'par' || stated.size > 1))
      dialogue.notice(
        `The header says ${KIND_NAMES[kind]}, but they are read as ${KIND_NAMES[chosen]}, as you chose.`,
      );
  return { kinds, said };
}

function noticeSpellings(curve: readonly Entry[], draft: Draft, dialogue: Dialogue): void {
  const [{ identity }] = curve;
  if (curve.every((entry) => entry.identity.name === identity.name)) return;
  const spellings = listed([...new Set(curve.map((entry) => `"${entry.identity.name}"`))]);
  dialogue.notice('Read as one name', spellings);
  draft.remarks.add(`Read as one name: ${spellings}.`);
}

/** A name's terms, each with its quote on the chosen side and the cells that it came from. */
function quotesOf(
  draft: Draft,
  side: Side | undefined,
  decimalOf: (quote: DraftQuote) => number,
): Pick<QuoteSet, 'terms' | 'quotes' | 'sources'> {
  const chosen = [...groupsOf(draft.quotes, ({ term }) => numberOfTerm(term)).values()].map((sides) => {
    const repeat = sides.find((quote, j) => sides.findIndex((other) => other.side === quote.side) < j);
    if (repeat)
      draft.problem ??= `The term ${termText(repeat.term)} is repeated${draft.where(repeat.entry)}. Keep one quote per term.`;
    return onSide(sides, side, draft);
  });
  return {
    terms: chosen.map(([{ term }]) => term),
    quotes: chosen.map((sides) => sides.reduce((sum, quote) => sum + decimalOf(quote), 0) / sides.length),
    sources: chosen.map((sides) => sides.map(({ entry }) => addressOf(entry, entry)).join()),
  };
}

/** Gathers one day's entries into a set of quotes per name. A formula gives its `context`. */
export function* setsOf(
  entries: readonly Entry[],
  dialogue: Dialogue,
  context?: ReadContext,
): Work<Pick<QuoteSets, 'sets' | 'quote' | 'unit' | 'unitFrom'>> {
  const curves = yield* curvesOf(entries);
  if (curves.length === 0) throw unreadable('The table has a header, but no quotes under it.');
  const names = distinctNames(
    curves.map(([{ identity }]) => identity),
    !context,
  );
  const lastName = names[names.length - 1];
  const [{ identity: last, reading }] = curves[curves.length - 1];
  const isLastSummary =
    names.length > 1 && isSummary(lastName) && !last.remark && !reading.table.frame.isRowByRow;
  const summaryNotice = `"${lastName}" is read as a name. Remove it if it sums up the others.`;
  if (isLastSummary) dialogue.notice(summaryNotice);

  yield;
  const { kinds, said } = settleKinds(curves, dialogue);
  const isMixed = new Set(kinds).size > 1;
  yield;
  const figures = context ? formulaFigures(curves, kinds, context) : fileFigures(dialogue);
  const drafts = yield* mapInSteps(curves, (curve, i) => new Draft(curve, kinds[i], figures, dialogue));
  if (isLastSummary) drafts[drafts.length - 1].remarks.add(summaryNotice);
  const { unit, unitFrom, decimalOf } = settleUnits(drafts, dialogue);
  yield;
  const side = chooseSide(entries, dialogue);

  const sets = yield* mapInSteps(drafts, (draft, i): QuoteSet => {
    const [first] = curves[i];
    const read = quotesOf(draft, side, decimalOf);
    noticeSpellings(curves[i], draft, dialogue);
    let { problem } = draft;
    if (said[i].size > 1 && !dialogue.choices.quote)
      problem = `It has both ${[...said[i]].map((kind) => KIND_NAMES[kind]).join(' and ')}. Keep one kind of quote per name.`;
    if (read.quotes.length === 0) problem ??= context ? 'quotes: are all blank or 0.' : 'It has no quotes.';
    if (read.quotes.length > LIMITS.quotes)
      problem = `It has over ${counted(LIMITS.quotes, 'quote')}, the limit.`;
    const [skipped, currency] = [draft.skippedTerms(), currencyOf(first)];
    const remarks = [
      ...draft.remarks,
      ...first.reading.remarks,
      ...(first.identity.remark ? [first.identity.remark] : []),
    ];
    return {
      name: names[i],
      ...read,
      ...draft.settings,
      ...(draft.settingSources && { settingSources: draft.settingSources }),
      ...(isMixed && { quote: draft.kind }),
      ...(currency && { currency }),
      ...(skipped.length > 0 && { skipped }),
      ...(problem && { problem }),
      ...(draft.unread.length > 0 && { unread: draft.unread }),
      ...(context && { remarks, typedName: first.identity.typed }),
    };
  });
  return { sets, quote: kinds.includes('par') ? 'par' : kinds[0], unit, unitFrom };
}
