// The stand-in keeps formulas without calculating them. This calculates the simplest, each one call, through the add-in.
import { parseArea } from '../../../src/sheets/address';

const CALL = /^([A-Z]+\.[A-Z]+)\((.*)\)(?:\*(\d+))?$/;

/** Gives a user's hands on Sheet1. `call` is a function's name and arguments, sent as `useAddIn` sends them. */
export function typingOn(host, call) {
  const sheet = host.sheet('Sheet1');
  const formulas = new Map();

  function rangeAt(address) {
    const { row, column, rows, columns } = parseArea(address.replace('#', ''));
    const range = sheet.getRangeByIndexes(row, column, rows, columns);
    return address.endsWith('#') ? (range.getSpillingToRangeOrNullObject() ?? range) : range;
  }

  function argumentOf(text) {
    if (text === '') return null;
    if (text.startsWith('"')) return text.slice(1, -1);
    return /^[\d.]+%?$/.test(text) ? parseFloat(text) / (text.endsWith('%') ? 100 : 1) : rangeAt(text);
  }

  function put(row, column, content) {
    sheet.put({ row, column, format: sheet.cellAt(row, column).format, ...content });
  }

  async function calculate(address, formula) {
    const { row, column } = parseArea(address);
    const [, name, args, factor] = CALL.exec(formula);
    const { value: cells = [[{}]] } = await call(
      name,
      ...args.split(',').map((arg) => argumentOf(arg.trim())),
    );
    const { rows = 0, columns = 0 } = sheet.cellAt(row, column).spill ?? {};
    for (let i = 0; i < rows * columns; i++) put(row + Math.floor(i / columns), column + (i % columns));
    const spill = cells.flat().length > 1 ? { rows: cells.length, columns: cells[0].length } : undefined;
    cells.forEach((line, i) =>
      line.forEach((cell, j) =>
        put(row + i, column + j, {
          ...(typeof cell === 'object'
            ? { value: '#VALUE!', isError: true }
            : { value: factor ? cell * factor : cell }),
          ...(i + j === 0 ? { formula, spill } : { isSpilled: true }),
        }),
      ),
    );
  }

  return {
    rangeAt,
    select: (address) => host.workbook.select(rangeAt(address)),
    /** { B5: 40, D1: '=HAZARD.SURVIVAL(…)', C2: null }. Every formula is then calculated, in the order typed. */
    async type(entries) {
      for (const [address, entry] of Object.entries(entries)) {
        const { row, column } = parseArea(address);
        if (String(entry).startsWith('=')) formulas.set(address, entry.slice(1));
        else put(row, column, entry === null ? {} : { value: entry });
      }
      for (const [address, formula] of formulas) await calculate(address, formula);
    },
  };
}
