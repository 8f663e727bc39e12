import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { IconButton } from './Button';

interface ScreensProps<Name> {
  readonly shown: Name;
  readonly render: (name: Name, isShown: boolean) => ComponentChildren;
}

const isVisible = (element: HTMLElement): boolean => element.offsetParent !== null;

/**
 * Shows one screen of several. Those visited stay in the page, hidden, and so keep what was typed. When the
 * focus was on the screen that leaves, it returns to where it was on the one that comes, or to its heading.
 */
export function Screens<Name extends string>({ shown, render }: ScreensProps<Name>): VNode {
  const visited = useRef(new Map<Name, HTMLElement | undefined>()).current;
  const frame = useRef<HTMLDivElement>(null);
  const previous = useRef(shown);
  if (!visited.has(shown)) visited.set(shown, undefined);

  useEffect(() => {
    if (previous.current === shown) return;
    previous.current = shown;
    const { activeElement, body } = document;
    if (activeElement !== body && isVisible(activeElement as HTMLElement)) return;
    const headings = frame.current?.querySelectorAll<HTMLElement>('h1') ?? [];
    [visited.get(shown), ...headings].find((element) => element && isVisible(element))?.focus();
  }, [shown, visited]);

  return (
    <div class="hz-screen" ref={frame}>
      {[...visited.keys()].map((name) => (
        <div
          key={name}
          class="hz-screen"
          hidden={name !== shown}
          onFocusIn={(event) => visited.set(name, event.target as HTMLElement)}
        >
          {render(name, name === shown)}
        </div>
      ))}
    </div>
  );
}

interface ScreenProps {
  readonly title: string;
  readonly back?: { readonly label: string; readonly go: () => void };
  /** These two stay in view at the foot: how the last action went, and the buttons. */
  readonly status?: ComponentChildren;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export const Screen = ({ title, back, status, actions, children }: ScreenProps): VNode => (
  <>
    <div class="hz-body hz-stack">
      <div class="hz-title">
        {back && <IconButton icon="back" label={back.label} onClick={back.go} />}
        <h1 tabIndex={-1}>{title}</h1>
      </div>
      {children}
    </div>
    {actions && (
      <div class="hz-dock hz-stack hz-tight">
        {status}
        <div class="hz-actions">{actions}</div>
      </div>
    )}
  </>
);
