import { render } from 'preact';
import { showSpreadsheet } from '../hosts/univer/page/showSpreadsheet';
import { UniverWorkbook } from '../hosts/univer/workbook';
import { mountPane } from '../taskpane/mount';
import { Autosave } from './autosave';
import { Bar } from './Bar';
import { keepPlace } from './lastPlace';
import './playground.css';

const [bar, grid, pane] = ['bar', 'grid', 'pane'].map((id) => document.getElementById(id) as HTMLElement);
const spreadsheet = showSpreadsheet(grid, keepPlace);
const autosave = new Autosave(spreadsheet);

/** Anew for each workbook, since the pane reads its settings from it. */
function showPane(): void {
  render(null, pane);
  mountPane(pane, new UniverWorkbook(spreadsheet));
}

void autosave.start().then(() => {
  render(<Bar spreadsheet={spreadsheet} autosave={autosave} onReplaced={showPane} />, bar);
  showPane();
  // The grid is a canvas, so tests read its cells through this.
  Object.assign(window, { spreadsheet });
});
