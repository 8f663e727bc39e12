import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Workbook } from '../hosts/workbook';
import { Message } from './components/Message';
import { Screens } from './components/Screens';
import { PaneContext } from './context';
import { Start } from './Start';
import { useLaterScreens, type Later } from './useLaterScreens';
import { useSingleClicks } from './useSingleClicks';

/** `system` follows the browser's colour scheme. Forced colours apply under every theme. */
export type Theme = 'system' | 'light' | 'dark' | 'contrast';

const TABS = {
  Start: (later: Later) => <Start later={later} />,
  Functions: ({ screens }: Later) => screens && <screens.FunctionBrowser />,
  Share: ({ screens }: Later, isShown: boolean) => screens && <screens.Share isShown={isShown} />,
  About: ({ screens }: Later, isShown: boolean) => screens && <screens.About isShown={isShown} />,
};

type Tab = keyof typeof TABS;

function useMediaQuery(query: string): boolean {
  const list = useMemo(() => window.matchMedia?.(query), [query]);
  const [matches, setMatches] = useState(list?.matches ?? false);
  useEffect(() => {
    if (list) list.onchange = () => setMatches(list.matches);
  }, [list]);
  return matches;
}

export function App({ workbook, theme }: { workbook: Workbook; theme: Theme }): VNode {
  const [tab, setTab] = useState<Tab>('Start');
  const later = useLaterScreens();
  const singleClicks = useSingleClicks();
  const systemTheme = useMediaQuery('(prefers-color-scheme: dark)') ? 'dark' : 'light';
  const hasForcedColours = useMediaQuery('(forced-colors: active)');
  const shownTheme = theme === 'system' ? systemTheme : theme;
  const palette = hasForcedColours ? `forced ${systemTheme}` : shownTheme;
  const surroundings = useMemo(() => ({ workbook, palette }), [workbook, palette]);
  return (
    <PaneContext.Provider value={surroundings}>
      <div class="hz-pane" data-theme={shownTheme} onClickCapture={singleClicks}>
        <nav class="hz-tabs" aria-label="Hazardline">
          {(Object.keys(TABS) as Tab[]).map((name) => (
            <button
              type="button"
              aria-current={name === tab && 'page'}
              onClick={() => later.open(() => setTab(name))}
            >
              {name}
            </button>
          ))}
        </nav>
        <main class="hz-main">
          {later.hasFailed && (
            <Message tone="error">
              That screen could not be loaded. Check your connection, and choose it again.
            </Message>
          )}
          <Screens shown={tab} render={(name, isShown) => TABS[name](later, isShown)} />
        </main>
        <footer class="hz-foot">
          This application is based on the ISDA CDS Standard Model (version 1.8.3), developed and supported in
          collaboration with Markit Group Ltd.
        </footer>
      </div>
    </PaneContext.Provider>
  );
}
