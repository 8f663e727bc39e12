import { render } from 'preact';
import type { Workbook } from '../hosts/workbook';
import { App, type Theme } from './App';
import './styles/tokens.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/content.css';

export type { Theme };

export interface Pane {
  setTheme(theme: Theme): void;
}

/** Draws the task pane in `element`, which it fills. Its styles reach nothing outside it. */
export function mountPane(element: HTMLElement, workbook: Workbook): Pane {
  const setTheme = (theme: Theme): void => render(<App workbook={workbook} theme={theme} />, element);
  setTheme('system');
  return { setTheme };
}
