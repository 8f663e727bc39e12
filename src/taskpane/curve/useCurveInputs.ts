import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { parseDateText, type DateOrder } from '../../read/values/dateText';
import type { CurveMarket } from '../../sheets/models/curve/fitNames';
import {
  choicesOf,
  textsOf,
  withoutStaleChoices,
  type Answers,
  type Inputs,
  type Texts,
} from '../inputs/input';
import { attempt, type Attempt } from '../problem';
import type { Entered } from '../wizard/flow';
import { EXAMPLE_MARKET, isStandard, marketInputs, readMarket, suggestedBy } from './market';
import { EMPTY_DRAFT, EXAMPLE_DRAFT, readDraft, type QuoteDraft, type Quotes } from './quoteDraft';
import { SHEET_KIND } from './sheets';
import { useImport } from './useImport';

export const INPUTS: Inputs = { ...marketInputs({ kind: 'par', sets: [] }), kind: SHEET_KIND };

export interface CurveInputs {
  readonly draft: QuoteDraft;
  readonly setDraft: (update: (draft: QuoteDraft) => QuoteDraft) => void;
  readonly quotes: Quotes;
  readonly answers: Answers;
  readonly setAnswers: (update: (answers: Answers) => Answers) => void;
  readonly texts: Texts;
  readonly market: Attempt<CurveMarket>;
  readonly settingsNotice?: string;
}

/** All that was entered. An answer is the one typed, else the source's, else the saved one, else the default. */
export function useCurveInputs({ answers: typed, setAnswers, saved }: Entered): CurveInputs {
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const { source, choices } = draft;

  const undated = useImport(source, choices);
  const lastSuggested = useRef<Texts>({});
  const suggested = useMemo(() => {
    // Reading a large source again, in another unit, must not undo what was typed over its suggestions.
    if (source && !undated) return lastSuggested.current;
    if (source === EXAMPLE_DRAFT.source) return EXAMPLE_MARKET;
    return undated?.value?.status === 'read' ? suggestedBy(undated.value) : {};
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
  const order = choicesOf(typed, 'tradeDate').dateOrder as DateOrder | undefined;
  const day = isStandard(texts) ? parseDateText(texts.tradeDate, order) : undefined;
  const tradeDate = typeof day === 'number' ? day : undefined;
  const datedChoices = useMemo(() => ({ ...choices, tradeDate }), [choices, tradeDate]);
  const dated = useImport(tradeDate && undated ? source : undefined, datedChoices);
  const result = tradeDate ? dated : undated;
  const quotes = useMemo(() => readDraft(draft, result), [draft, result]);
  const marketKey = JSON.stringify(Object.keys(marketInputs(quotes)).map((key) => texts[key]));
  const settledKey = JSON.stringify(typed.settled ?? {});
  const market = useMemo(
    () => attempt(() => readMarket(quotes, answers)),
    [quotes, marketKey, typed.ranges, settledKey],
  );

  return { draft, setDraft, quotes, answers, setAnswers, texts, market, settingsNotice: saved.notice };
}
