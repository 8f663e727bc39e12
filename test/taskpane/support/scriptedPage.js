// The page that the pane's tests open: the pane alone, on a workbook that a test can script and inspect.
import { WorkbookError } from '../../../src/hosts/workbook';
import { mountPane } from '../../../src/taskpane/mount';

const book = {
  state: { isProtected: false, uses1904Dates: false, calculatesManually: false },
  sheets: [{ name: 'Sheet1', cells: [], names: [] }],
  selection: { address: 'Sheet1!A1', values: [[null]], formats: [['General']] },
  /** By address, the cells that have been selected. */
  ranges: {},
  settings: undefined,
  /** By method, the message that it rejects with. */
  failures: {},
  ...window.script,
};

const methods = {
  readState: () => ({
    ...book.state,
    sheetNames: book.sheets.map(({ name }) => name),
    definedNames: book.sheets.flatMap(({ names }) => names.map(({ name }) => name)),
  }),
  readSelection: () => ({ notices: [], ...(book.ranges[book.selection.address] = book.selection) }),
  readAgain: (address) => ({
    notices: [],
    ...(book.selection.address === address ? book.selection : book.ranges[address]),
  }),
  addSheets: (plans) => void book.sheets.push(...plans),
  readSettings: () => book.settings,
  saveSettings: (settings) => void (book.settings = settings),
};

const workbook = Object.fromEntries(
  Object.entries(methods).map(([name, method]) => [
    name,
    async (argument) => {
      if (book.failures[name]) throw new WorkbookError(book.failures[name]);
      return method(argument);
    },
  ]),
);

window.book = book;
window.pane = mountPane(document.querySelector('#pane'), workbook);
