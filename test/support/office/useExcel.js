import { WorkbookError } from '../../../src/hosts/workbook';
import { Host } from './host';
import { connect, openInJsdom } from './pages';

/** Gives the enclosing suite office.js's global `Excel`, and for each test a `host` with a new workbook. */
export function useExcel() {
  const excel = {
    async expectRefusal(promise, message) {
      await expect(promise).rejects.toThrow(WorkbookError);
      await expect(promise).rejects.toThrow(message);
    },
  };
  let window;
  beforeAll(async () => {
    window = await openInJsdom(new Host());
    Object.assign(globalThis, { Excel: window.Excel, Office: window.Office });
  });
  beforeEach(() => {
    excel.host = new Host();
    connect(excel.host, window);
  });
  afterAll(() => window.close());
  return excel;
}
