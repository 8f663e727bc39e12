// The entry of the pane in Excel. It shares its page with functions.js.
import { officeTheme } from '../hosts/excel/theme';
import { excelWorkbook } from '../hosts/excel/workbook';
import { mountPane } from './mount';

function start(element: HTMLElement): void {
  element.replaceChildren();
  const pane = mountPane(element, excelWorkbook);
  const followTheme = (): void => pane.setTheme(officeTheme());
  followTheme();
  // Excel raises no event for a change of theme, so the pane looks again whenever the user comes back to it.
  window.addEventListener('focus', followTheme);
  document.documentElement.addEventListener('pointerenter', followTheme);
}

const element = document.getElementById('pane') as HTMLElement;

function explain(problem: string): void {
  (element.querySelector('p') as HTMLElement).textContent = problem;
}

if (typeof Office === 'undefined') {
  explain(
    'Microsoft’s office.js did not load. Check that appsforoffice.microsoft.com can be reached, and reload.',
  );
} else {
  void Office.onReady(({ host }) => {
    if (host === Office.HostType.Excel) start(element);
    else
      explain(
        'This page is the Hazardline task pane. Install manifest.xml in Excel, and open it from the Home tab.',
      );
  });
}
