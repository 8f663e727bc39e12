import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Workbook } from '../hosts/workbook';

interface Surroundings {
  readonly workbook: Workbook;
  /** Changes whenever the pane's colours do, for what is drawn on a canvas. */
  readonly palette: string;
}

export const PaneContext = createContext<Surroundings | undefined>(undefined);

export const usePane = (): Surroundings => useContext(PaneContext) as Surroundings;
