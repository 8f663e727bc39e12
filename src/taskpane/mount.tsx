import { render } from 'preact';
import type { Workbook } from '../hosts/workbook';
import { App } from './App';
import './styles/tokens.css';

/** `system` follows the browser's colour scheme. Forced colours apply under every theme. */
export type Theme = 'system' | 'light' | 'dark' | 'contrast';

export interface Pane {
  setTheme(theme: Theme): void;
}

/** Draws the task pane in `element`, which it fills. Its styles reach nothing outside it. */
export function mountPane(element: HTMLElement, workbook: Workbook): Pane {
  const setTheme = (theme: Theme): void => render(<App workbook={workbook} theme={theme} />, element);
  setTheme('system');
  return { setTheme };
}
