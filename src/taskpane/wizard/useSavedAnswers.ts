import { useEffect, useState } from 'preact/hooks';
import { usePane } from '../context';
import type { Texts } from '../inputs/input';
import { problemOf } from '../problem';
import { loadPreferences, savePreferences, type Preferences } from '../settings';
import type { Entered, Flow } from './flow';

interface SavedAnswers {
  readonly saved: Entered['saved'];
  /** Gives a warning if they could not be saved. */
  readonly save: (texts: Texts) => Promise<string[]>;
}

export function useSavedAnswers({ inputs, remembers }: Flow): SavedAnswers {
  const { workbook } = usePane();
  const [{ values, notice }, setLoaded] = useState<Preferences>({ values: {} });
  useEffect(() => {
    // A workbook that cannot be read now says so when it is written to; until then the defaults will do.
    if (remembers) loadPreferences(workbook, remembers.section).then(setLoaded, () => undefined);
  }, [workbook]);

  function isUsable([key, text]: [string, string]): boolean {
    const input = remembers?.keys.includes(key) ? inputs[key] : undefined;
    return input?.kind === 'choice' ? input.choices.some(({ value }) => value === text) : input !== undefined;
  }
  const usable = (texts: Texts): Texts => Object.fromEntries(Object.entries(texts).filter(isUsable));

  async function save(texts: Texts): Promise<string[]> {
    try {
      if (!remembers) return [];
      await savePreferences(workbook, remembers.section, usable(texts));
      setLoaded(await loadPreferences(workbook, remembers.section));
      return [];
    } catch (error) {
      return [`Your choices were not saved as this workbook's defaults. ${problemOf(error).text}`];
    }
  }
  return { saved: { texts: usable(values), notice }, save };
}
