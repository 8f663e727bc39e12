// Edits a workbook in LibreOffice as a person would, so that only what an edit reaches is calculated again.
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { libreOfficePath } from './programs';
import { valuesInFile } from './workbookFiles';

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const sheet = (name) => `book.Sheets.getByName(${quoted(name)})`;
const range = (place) => `${sheet(place.split('!')[0])}.getCellRangeByName("${place.split('!')[1]}")`;

/** Each gives a line of Basic. A place is Sheet!A1:B2, and rows count from 1. */
export const EDITS = {
  type(place, value) {
    if (value === null) return `${range(place)}.clearContents(23)`;
    return typeof value === 'number'
      ? `${range(place)}.Value = Val("${value}")`
      : `${range(place)}.String = ${quoted(value)}`;
  },
  fillDown: (place) => `${range(place)}.fillAuto(0, 1)`,
  sortDescending: (place, column) => `SortDown(${range(place)}, ${column})`,
  insertRow: (name, row) => `${sheet(name)}.Rows.insertByIndex(${row - 1}, 1)`,
  deleteRow: (name, row) => `${sheet(name)}.Rows.removeByIndex(${row - 1}, 1)`,
  copySheet: (name, copy) => `book.Sheets.copyByName(${quoted(name)}, ${quoted(copy)}, book.Sheets.Count)`,
};

const HELPERS = `
Function Setting(key, value)
  Dim made As New com.sun.star.beans.PropertyValue
  made.Name = key
  made.Value = value
  Setting = made
End Function
Sub SortDown(cells, column)
  Dim fields(0) As New com.sun.star.table.TableSortField
  fields(0).Field = column
  fields(0).IsAscending = False
  cells.sort(Array(Setting("SortFields", fields()), Setting("ContainsHeader", False)))
End Sub`;

/** `sessions` is { name: [edit, …] }, each made on the file as it is given. Gives { name: [the values after each edit] }. */
export async function valuesAfterEdits(bytes, sessions) {
  const folder = await mkdtemp(join(tmpdir(), 'hazardline-'));
  const url = (name) => quoted(pathToFileURL(join(folder, name)).href);
  const start = (argument) =>
    promisify(execFile)(libreOfficePath, [
      `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
      '--headless',
      argument,
    ]);
  const lines = Object.values(sessions).flatMap((edits, i) => [
    `book = StarDesktop.loadComponentFromURL(${url('book.xlsx')}, "_blank", 0, Array(Setting("Hidden", True)))`,
    ...edits.flatMap((edit, j) => [
      edit,
      `book.storeToURL(${url(`${i}-${j}.xlsx`)}, Array(Setting("FilterName", "Calc MS Excel 2007 XML")))`,
    ]),
    'book.close(True)',
  ]);
  const macro = [
    'Sub Main',
    'On Error GoTo Done',
    ...lines,
    'Done:',
    'StarDesktop.terminate()',
    'End Sub',
    HELPERS,
  ].join('\n');
  try {
    await writeFile(join(folder, 'book.xlsx'), bytes);
    await start('--terminate_after_init');
    await writeFile(
      join(folder, 'profile/user/basic/Standard/Module1.xba'),
      `<?xml version="1.0" encoding="UTF-8"?><script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic"><![CDATA[${macro}]]></script:module>`,
    );
    await start('macro:///Standard.Module1.Main');
    const results = {};
    for (const [i, [name, edits]] of Object.entries(sessions).entries())
      results[name] = await Promise.all(
        edits.map(async (_, j) => valuesInFile(await readFile(join(folder, `${i}-${j}.xlsx`)))),
      );
    return results;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
