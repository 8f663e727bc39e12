import { useMemo, useRef } from 'preact/hooks';
import { QUOTES } from '../../read/schemas/quoteSets';
import type { CurveMarket } from '../../sheets/models/curve/fitNames';
import { textsOf, withEntry, type Answers, type Inputs, type SetAnswers, type Texts } from '../inputs/input';
import { Given } from '../inputs/readAnswers';
import { useOutcome } from '../inputs/useOutcome';
import { attempt, type Attempt } from '../problem';
import type { Entered } from '../wizard/flow';
import { dayChoice, EXAMPLE_MARKET, marketInputs, readMarket, suggestedBy } from './market';
import {
  draftIn,
  EXAMPLE_DRAFT,
  FLOOR_KEY,
  QUOTES_KEY,
  readDraft,
  withDraft,
  type QuoteDraft,
  type Quotes,
} from './quoteDraft';
import { SHEET_KIND } from './sheets';

export const INPUTS: Inputs = { ...marketInputs({ kind: 'par', sets: [] }), kind: SHEET_KIND };

const STILL_READING = { problem: { argument: 'rates', text: 'The rates are still being read.' } };

export interface CurveInputs {
  readonly draft: QuoteDraft;
  readonly setDraft: (update: (draft: QuoteDraft) => QuoteDraft) => void;
  readonly quotes: Quotes;
  readonly given: Given;
  readonly setAnswers: SetAnswers;
  readonly market: Attempt<CurveMarket>;
  readonly isFloored: boolean;
  readonly setFloored: (isFloored: boolean) => void;
  /** Among many names, those that get a full table. */
  readonly picked: ReadonlySet<string>;
  readonly setPicked: (picked: ReadonlySet<string>) => void;
  readonly settingsNotice?: string;
}

const PICKED_KEY = 'picked';

/** The texts that were typed, but for those that a source has since suggested otherwise. They return when it goes. */
const typedTexts = ({ texts, typedOver }: Answers, suggested: Texts): Texts =>
  Object.fromEntries(
    Object.entries(texts).filter(([key]) => !(key in suggested) || suggested[key] === typedOver?.[key]),
  );

function withTyped(last: Answers, update: (answers: Answers) => Answers, suggested: Texts): Answers {
  const shown = typedTexts(last, suggested);
  const next = update({ ...last, texts: shown });
  const typed = Object.entries(next.texts).filter(([key, text]) => text !== shown[key]);
  const over = typed.flatMap(([key]) => (key in suggested ? [[key, suggested[key]]] : []));
  return {
    ...next,
    texts: { ...last.texts, ...Object.fromEntries(typed) },
    typedOver: { ...last.typedOver, ...Object.fromEntries(over) },
  };
}

/** All that was entered. An answer is the one typed, else the source's, else the saved one, else the default. */
export function useCurveInputs({ answers: typed, setAnswers: setTyped, saved }: Entered): CurveInputs {
  const draft = useMemo(
    () => draftIn(typed),
    [typed.ranges[QUOTES_KEY], typed.choices?.[QUOTES_KEY], typed.rows?.[QUOTES_KEY], typed.texts.name],
  );
  const setDraft: CurveInputs['setDraft'] = (update) =>
    setTyped((last) => withDraft(last, update(draftIn(last))));
  const { source, origin, choices } = draft;

  const undated = useOutcome(source && { schema: QUOTES, source, choices });
  const lastSuggested = useRef<Texts>({});
  const suggested = useMemo(() => {
    // Reading a large source again, in another unit, must not undo what was typed over its suggestions.
    if (source && !undated) return lastSuggested.current;
    if (origin === EXAMPLE_DRAFT.origin) return EXAMPLE_MARKET;
    return undated?.table ? suggestedBy(undated.table) : {};
  }, [source, undated]);
  lastSuggested.current = suggested;
  const setAnswers: SetAnswers = (update) => setTyped((last) => withTyped(last, update, suggested));

  const texts = textsOf(INPUTS, {
    ...typed,
    texts: { ...saved.texts, ...suggested, ...typedTexts(typed, suggested) },
  });
  const answers = { ...typed, texts };

  // The trade date picks the row of a history, so the source is read again once there is one.
  const picksDay =
    undated?.table?.layout === 'history' ||
    (texts.discounting === 'curve' && 'tradeDate' in { ...typed.texts, ...suggested });
  const { tradeDate } = new Given(marketInputs({ kind: 'par', sets: [] }, picksDay), answers);
  const dated = useOutcome(
    source && undated && tradeDate
      ? { schema: QUOTES, source, choices: { ...choices, ...dayChoice(texts, tradeDate) } }
      : undefined,
  );
  const result = tradeDate ? dated : undated;
  const quotes = useMemo(() => readDraft(draft, result), [draft, result]);

  const inputs = marketInputs(quotes, picksDay);
  const given = new Given(inputs, answers);
  const hasCurve = inputs.rates.when?.(texts);
  const isWaiting = !useOutcome(hasCurve ? given.request('rates') : undefined) && hasCurve;
  const marketKey = JSON.stringify([Object.keys(inputs).map((key) => texts[key]), typed.choices ?? {}]);
  const market = useMemo(
    () => (isWaiting ? STILL_READING : attempt(() => readMarket(quotes, given))),
    [quotes, marketKey, typed.ranges, isWaiting],
  );

  const setText = (key: string, text: string | undefined): void =>
    setTyped((last) => ({ ...last, texts: withEntry(last.texts, key, text) }));
  const pickedText = typed.texts[PICKED_KEY];
  const picked = useMemo(() => new Set<string>(JSON.parse(pickedText ?? '[]')), [pickedText]);

  return {
    draft,
    setDraft,
    quotes,
    given,
    setAnswers,
    market,
    isFloored: FLOOR_KEY in typed.texts,
    setFloored: (isFloored) => setText(FLOOR_KEY, isFloored ? 'zero' : undefined),
    picked,
    setPicked: (names) => setText(PICKED_KEY, names.size > 0 ? JSON.stringify([...names]) : undefined),
    settingsNotice: saved.notice,
  };
}
