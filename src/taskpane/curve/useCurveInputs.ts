import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { parseDateText } from '../../read/values/dateText';
import { usePane } from '../context';
import { textsOf, NO_ANSWERS, type Answers, type Inputs, type Texts } from '../inputs/input';
import { attempt, type Attempt } from '../problem';
import { loadPreferences, savePreferences, type Preferences } from '../settings';
import {
  EXAMPLE_MARKET,
  isStandard,
  marketInputs,
  readMarket,
  suggestedBy,
  type MarketReading,
} from './market';
import { EMPTY_DRAFT, EXAMPLE_DRAFT, readDraft, type QuoteDraft, type Quotes } from './quoteDraft';
import { SHEET_KIND } from './sheets';
import { useImport } from './useImport';

const SECTION = 'curve';
const REMEMBERED = ['method', 'currency', 'rate', 'recovery', 'kind'];
const INPUTS: Inputs = { ...marketInputs({ kind: 'par', sets: [] }), kind: SHEET_KIND };

export interface CurveInputs {
  readonly draft: QuoteDraft;
  readonly setDraft: (update: (draft: QuoteDraft) => QuoteDraft) => void;
  readonly quotes: Quotes;
  readonly answers: Answers;
  readonly setAnswers: (update: (answers: Answers) => Answers) => void;
  readonly texts: Texts;
  readonly market: Attempt<MarketReading>;
  readonly settingsNotice?: string;
  /** Saves the answers that were typed as this workbook's defaults. */
  readonly remember: () => Promise<void>;
}

function isUsable([key, text]: [string, string]): boolean {
  const input = REMEMBERED.includes(key) ? INPUTS[key] : undefined;
  return input?.kind === 'choice' ? input.choices.some(({ value }) => value === text) : input !== undefined;
}

/** All that was entered. An answer is the one typed, else the source's, else the saved one, else the default. */
export function useCurveInputs(): CurveInputs {
  const { workbook } = usePane();
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const [typed, setAnswers] = useState(NO_ANSWERS);
  const [saved, setSaved] = useState<Preferences>({ values: {} });
  const { source, choices } = draft;
  useEffect(() => {
    // A workbook that cannot be read now says so when it is written to; until then the defaults will do.
    loadPreferences(workbook, SECTION).then(setSaved, () => undefined);
  }, [workbook]);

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
    setAnswers((last) => ({
      ...last,
      texts: Object.fromEntries(Object.entries(last.texts).filter(outlives)),
    }));
  }, [JSON.stringify(suggested)]);

  const remembered = Object.fromEntries(Object.entries(saved.values).filter(isUsable));
  const texts = textsOf(INPUTS, { ...typed, texts: { ...remembered, ...suggested, ...typed.texts } });
  const answers = { ...typed, texts };

  // The trade date picks the row of a history, so the source is read again once there is one.
  const day = isStandard(texts) ? parseDateText(texts.tradeDate) : undefined;
  const tradeDate = typeof day === 'number' ? day : undefined;
  const datedChoices = useMemo(() => ({ ...choices, tradeDate }), [choices, tradeDate]);
  const dated = useImport(tradeDate && undated ? source : undefined, datedChoices);
  const result = tradeDate ? dated : undated;
  const quotes = useMemo(() => readDraft(draft, result), [draft, result]);
  const marketKey = JSON.stringify(Object.keys(marketInputs(quotes)).map((key) => texts[key]));
  const market = useMemo(() => attempt(() => readMarket(quotes, answers)), [quotes, marketKey, typed.ranges]);

  const remember = (): Promise<void> =>
    savePreferences(workbook, SECTION, Object.fromEntries(Object.entries(typed.texts).filter(isUsable)));
  return {
    draft,
    setDraft,
    quotes,
    answers,
    setAnswers,
    texts,
    market,
    settingsNotice: saved.notice,
    remember,
  };
}
