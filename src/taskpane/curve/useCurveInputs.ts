import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { QUOTES } from '../../read/schemas/quoteSets';
import type { CurveMarket } from '../../sheets/models/curve/fitNames';
import { textsOf, withoutStaleChoices, type Answers, type Inputs, type Texts } from '../inputs/input';
import { Given } from '../inputs/readAnswers';
import { useOutcome } from '../inputs/useOutcome';
import { attempt, type Attempt } from '../problem';
import type { Entered } from '../wizard/flow';
import { EXAMPLE_MARKET, marketInputs, readMarket, suggestedBy } from './market';
import { EMPTY_DRAFT, EXAMPLE_DRAFT, readDraft, type QuoteDraft, type Quotes } from './quoteDraft';
import { SHEET_KIND } from './sheets';

export const INPUTS: Inputs = { ...marketInputs({ kind: 'par', sets: [] }), kind: SHEET_KIND };

const STILL_READING = { problem: { argument: 'rates', text: 'The rates are still being read.' } };

export interface CurveInputs {
  readonly draft: QuoteDraft;
  readonly setDraft: (update: (draft: QuoteDraft) => QuoteDraft) => void;
  readonly quotes: Quotes;
  readonly given: Given;
  readonly setAnswers: (update: (answers: Answers) => Answers) => void;
  readonly market: Attempt<CurveMarket>;
  readonly settingsNotice?: string;
}

/** All that was entered. An answer is the one typed, else the source's, else the saved one, else the default. */
export function useCurveInputs({ answers: typed, setAnswers, saved }: Entered): CurveInputs {
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const { source, choices } = draft;

  const undated = useOutcome(source && { schema: QUOTES, source, choices });
  const lastSuggested = useRef<Texts>({});
  const suggested = useMemo(() => {
    // Reading a large source again, in another unit, must not undo what was typed over its suggestions.
    if (source && !undated) return lastSuggested.current;
    if (source === EXAMPLE_DRAFT.source) return EXAMPLE_MARKET;
    return undated?.table ? suggestedBy(undated.table) : {};
  }, [source, undated]);
  lastSuggested.current = suggested;
  useEffect(() => {
    const outlives = ([key]: [string, string]): boolean => !(key in suggested);
    setAnswers((last) =>
      withoutStaleChoices(last, {
        ...last,
        texts: Object.fromEntries(Object.entries(last.texts).filter(outlives)),
      }),
    );
  }, [JSON.stringify(suggested)]);

  const texts = textsOf(INPUTS, { ...typed, texts: { ...saved.texts, ...suggested, ...typed.texts } });
  const answers = { ...typed, texts };

  // The trade date picks the row of a history, so the source is read again once there is one.
  const { tradeDate } = new Given(INPUTS, answers);
  const dated = useOutcome(
    source && undated && tradeDate
      ? { schema: QUOTES, source, choices: { ...choices, tradeDate } }
      : undefined,
  );
  const result = tradeDate ? dated : undated;
  const quotes = useMemo(() => readDraft(draft, result), [draft, result]);

  const inputs = marketInputs(quotes);
  const given = new Given(inputs, answers);
  const hasCurve = inputs.rates.when?.(texts);
  const isWaiting = !useOutcome(hasCurve ? given.request('rates') : undefined) && hasCurve;
  const marketKey = JSON.stringify([Object.keys(inputs).map((key) => texts[key]), typed.choices ?? {}]);
  const market = useMemo(
    () => (isWaiting ? STILL_READING : attempt(() => readMarket(quotes, given))),
    [quotes, marketKey, typed.ranges, isWaiting],
  );

  return { draft, setDraft, quotes, given, setAnswers, market, settingsNotice: saved.notice };
}
