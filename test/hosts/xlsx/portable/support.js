import { finish } from '../../../../src/engine/work';
import { worksheetPaths } from '../../../../src/hosts/xlsx/parts';
import { withCells } from '../../../../src/hosts/xlsx/portable/patchSheet';
import { fileOf } from '../../../../src/hosts/univer/file';
import { ZipPackage } from '../../../../src/read/files/zipPackage';
import { parseArea } from '../../../../src/sheets/address';
import { headlessSheet, planOf } from '../../../support/headlessSheet';

/** { A1: 5, B1: '=A1*2', C1: [[1, 2], [3, 4]] } as cells. */
const cellsOf = (entries) =>
  Object.entries(entries).flatMap(([address, typed]) => {
    const first = parseArea(address);
    return (Array.isArray(typed) ? typed : [[typed]]).flatMap((line, i) =>
      line.map((value, j) => ({
        row: first.row + i,
        column: first.column + j,
        ...(value?.[0] === '=' ? { formula: value.slice(1) } : { value }),
      })),
    );
  });

let playground;

/** The file that the playground saves for { Sheet: cells }, with the add-in's figures. `names` is [name, formula, sheet?]. */
export async function calculatedFile(sheets, names = []) {
  const { spreadsheet } = (playground ??= await headlessSheet());
  spreadsheet.open({
    plans: Object.entries(sheets).map(([name, entries]) =>
      planOf(name, { cells: cellsOf(entries).filter(({ value }) => value !== null) }),
    ),
    names: names.map(([name, formula, sheet]) => ({ name, formula, sheet })),
  });
  await spreadsheet.calculated();
  return (await fileOf(spreadsheet)).bytes;
}

/** The file with other constants in these cells, and nothing calculated. */
export function retypedFile(bytes, sheets) {
  const file = new ZipPackage(bytes);
  for (const [name, entries] of Object.entries(sheets))
    file.rewrite(worksheetPaths(file).get(name), (xml) => finish(withCells(xml, cellsOf(entries))));
  return file.zipped();
}

export function sheetXml(bytes, name) {
  const file = new ZipPackage(bytes);
  return file.text(worksheetPaths(file).get(name));
}

export const placesOf = (cells) => cells.map(({ sheet, address }) => `${sheet}!${address}`);

export const reasonsOf = ({ frozen }) =>
  Object.fromEntries(frozen.map(({ sheet, address, reason }) => [`${sheet}!${address}`, reason]));

/** The cells of `expected` that `actual` misses by over 1e-9, or by over a tenth of a cent for an amount. */
export const misses = (actual, expected, isAmount = () => false) =>
  Object.entries(expected)
    .filter(([place, value]) => {
      if (typeof value !== 'number') return actual[place] !== value;
      const tolerance = isAmount(place) ? 1e-3 : Math.min(1e-9 * Math.max(Math.abs(value), 1), 1e-3);
      return !(Math.abs(actual[place] - value) <= tolerance);
    })
    .map(([place, value]) => `${place} is ${actual[place]}, not ${value}`);
