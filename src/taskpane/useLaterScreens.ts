import { useEffect, useState } from 'preact/hooks';
import type * as LaterScreens from './laterScreens';

export interface Later {
  readonly screens?: typeof LaterScreens;
  /** Whether the last thing that the user asked for could not be loaded. */
  readonly hasFailed: boolean;
  /** Runs `show` once the screens are there, trying again if they did not come. */
  readonly open: (show: () => void) => void;
}

const load = (): Promise<typeof LaterScreens> => import('./laterScreens');

/** Starts to load the later screens as soon as the first is drawn. */
export function useLaterScreens(): Later {
  const [screens, setScreens] = useState<typeof LaterScreens>();
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => void load().then(setScreens, () => undefined), []);

  function open(show: () => void): void {
    if (screens) return show();
    load().then(
      (loaded) => {
        setScreens(loaded);
        setHasFailed(false);
        show();
      },
      () => setHasFailed(true),
    );
  }
  return { screens, hasFailed, open };
}
