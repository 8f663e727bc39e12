// Where a table's terms are and what they count, when its headers leave that open.
import { termText } from '../../../engine/dates/term';
import { LIMITS } from '../../../engine/limits';
import { answersOf } from '../../choices';
import type { Dialogue } from '../../dialogue';
import { unreadable } from '../../files/fileSize';
import { quoted, type Cell } from '../../grid';
import { isNumber, isTenor } from '../../sheet';
import { parseHeader } from '../../table/header';
import { bareNumber } from '../../values/quantity';
import { parseTenor } from '../../values/tenor';
import { settleTermUnit, contractMonthIn } from '../../values/terms';
import { inCell } from '../../wording';
import type { Column } from './columns';
import { bareTerm, topOf } from './frames';
import { splitAtTenor } from './heading';
import { labelOf } from './labels';
import { addressIn, headerCellOf, titleOf } from './places';
import { columnsWith, tableIn, type Table } from './tables';

const USUAL_TENORS = ['5Y', '1Y', '3Y', '10Y'];

interface NamedTenor {
  readonly years: number;
  readonly where: string;
  readonly isGuess: boolean;
}

const titlesOf = ({ sheet, start, frame }: Table): string[] =>
  topOf(sheet, start, frame.header).flatMap(({ cells }) => cells.filter((cell) => typeof cell === 'string'));

/** What makes "10 years" the length of a history, or the term of a bond. */
const NO_TENOR_AFTER = /(last|past|over|\b(us|ust|bund|treasury))[\s_-]*$/i;
const NO_TENOR_BEFORE = /^[\s_-]*(of\b|yield|bond|treasur|bund|gilt|swap|rate)/i;

/** The one tenor of CDS that a text holds. */
function tenorIn(text: string): number | undefined {
  const tenors = new Set<number>();
  for (let part = splitAtTenor(text); part.years !== undefined; part = splitAtTenor(part.before)) {
    const { before, years, after } = part;
    const isOfCds = /cds[\s_-]*$/i.test(before) || /^[\s_-]*cds/i.test(after);
    const isSpan = years !== 5 && /^[\s_-]*(hist|data|daily|weekly|monthly)/i.test(after);
    const isOther = NO_TENOR_AFTER.test(before) || NO_TENOR_BEFORE.test(after) || isSpan;
    // 3M is as likely the company.
    if (years !== 0.25 && (isOfCds || !isOther)) tenors.add(years);
  }
  return tenors.size === 1 ? [...tenors][0] : undefined;
}

/** The tenor that a title gives, else the name of the sheet or of the file. */
export function tenorAround(table: Table, fileName = ''): NamedTenor | undefined {
  const places = [
    ...titlesOf(table).map((text) => ({ text, where: 'the title', isGuess: false })),
    { text: table.sheet.source.name, where: "the sheet's name", isGuess: true },
    { text: fileName, where: "the file's name", isGuess: true },
  ];
  for (const { text, ...place } of places) {
    const years = tenorIn(text);
    if (years !== undefined) return { years, ...place };
  }
  return undefined;
}

/** Whether a table without tenors is worth asking about. Any table of names and figures would fit its shape. */
export function couldBeOneTenor(table: Table, fileName: string | undefined, { choices }: Dialogue): boolean {
  const saysCds = /cds|spread/i.test([...titlesOf(table), table.sheet.source.name, fileName].join());
  if (table.candidates.every(({ heading }) => heading.isPrice)) return saysCds || choices.tenor !== undefined;
  return (
    saysCds ||
    (choices.tenor ?? tenorAround(table, fileName)) !== undefined ||
    columnsWith(table, 'date').length > 0 ||
    table.candidates.some(({ heading }) => heading.saysQuote || heading.date)
  );
}

/** A count and a unit that we do not know, as in "5 lat". */
const isLikeTenor = (cell: Cell): boolean => /^\d\d? ?\p{L}{1,5}$/u.test(String(cell));

/** The one tenor of a table whose headers give none. */
export function settleTenor(
  table: Table,
  quotes: Column,
  fileName: string | undefined,
  dialogue: Dialogue,
): number {
  // One tenor for all would turn each of these rows into a name.
  const terms = columnsWith(table, 'text').find(
    ({ heading, sample }) =>
      (labelOf(heading.text) === 'term' || sample.every(isLikeTenor)) && new Set(sample).size > 1,
  );
  if (terms)
    throw unreadable(
      `${quoted(terms.sample.find((cell) => !isTenor(cell)) ?? null)} under ${quoted(terms.heading.text)} is not a term. Use years, a tenor such as 5Y, or a date with its day.`,
    );
  const found = tenorAround(table, fileName);
  const usual = found && termText(found.years);
  const cell = headerCellOf(table, quotes, dialogue);
  const ifMaturities = table.candidates.every(({ heading }) => contractMonthIn(heading.date ?? null))
    ? ' If that is a maturity, write it in full, as 2026-12-20.'
    : '';
  const answer = dialogue.ask(
    {
      key: 'tenor',
      label: 'Tenor',
      text: `Nothing gives the tenor of the quotes under ${quoted(quotes.heading.text)}${inCell(cell)}.${ifMaturities}`,
      cell,
      answers: answersOf([...new Set([...USUAL_TENORS, usual ?? '5Y'])]),
      isOpen: true,
    },
    usual,
  );
  if (found && dialogue.choices.tenor === undefined) {
    dialogue.understand(`The tenor, ${answer}, is taken from ${found.where}.`, found.isGuess);
    return found.years;
  }
  const years = parseTenor(answer) ?? bareNumber(answer) ?? NaN;
  if (!(years > 0 && years <= LIMITS.years))
    throw unreadable(`${quoted(answer)} is not a tenor. Use one such as 6M or 5Y.`);
  dialogue.understand(`The tenor is ${termText(years)}, as you chose.`);
  return years;
}

/** Bare numbers under no known header are terms by their look, which the numbers of rows share. */
export function withTermsSettled(table: Table, dialogue: Dialogue): Table {
  const { sheet, frame, columns, candidates, start } = table;
  const own = columns[frame.anchor];
  if (frame.shape !== 'down' || !frame.isUnlabelled || !own.sample.every(isNumber)) return table;
  const counts = own.sample.map(Number);
  const isNumbering =
    parseHeader(own.heading.text).meaning === 'Row number' || /^(#|n[°º])$/i.test(own.heading.text);
  const isCounting = counts.every((count, i) => count === counts[0] + i);
  const couldBeTerms = ({ heading, sample }: Column): boolean =>
    !heading.saysQuote && sample.every(bareTerm) && sample.some((cell) => Number(cell) <= 6);
  const rivals = candidates.length > 1 ? candidates.filter(couldBeTerms) : [];
  if (!isNumbering && !(isCounting && rivals.length > 0) && dialogue.choices.termColumn === undefined)
    return table;

  const offered = [...rivals, own];
  const titles = offered.map((column) => titleOf(table, column));
  const cell = addressIn(sheet, { row: table.rows[0], column: own.index }, dialogue);
  const answer = dialogue.ask({
    key: 'termColumn',
    label: 'Term column',
    text: `The figures ${own.sample.slice(0, 3).join(', ')}, from ${cell}, could be terms or the numbers of rows.`,
    cell,
    answers: answersOf(titles),
  });
  const { index } = offered[titles.indexOf(answer)];
  const chosen =
    index === own.index ? table : tableIn(sheet, { ...frame, anchor: index, isUnlabelled: false }, start);
  if (!chosen) throw unreadable(`There are no quotes beside the terms under ${quoted(answer)}.`);
  return { ...chosen, candidates: chosen.candidates.filter((column) => column.index !== own.index) };
}

/** How many of a column's bare terms make a year. */
export function periodsDown(table: Table, terms: Column, dialogue: Dialogue): number {
  const { sheet, rows } = table;
  const headed = parseHeader(terms.heading.text).periodsPerYear;
  if (terms.role !== 'term' || columnsWith(table, 'termUnit').length > 0) return headed ?? 1;
  if (headed !== undefined && dialogue.choices.termUnit === undefined) return headed;
  const bare = rows.filter((row) => bareNumber(sheet.at(row, terms.index)) !== undefined);
  const counts = bare.map((row) => bareNumber(sheet.at(row, terms.index)) ?? 0);
  return settleTermUnit(counts, addressIn(sheet, { row: bare[0], column: terms.index }, dialogue), dialogue);
}

/** How many of the bare terms in a header make a year. Its corner may say, as "Name / months" does. */
export function periodsAcross(table: Table, quotes: readonly Column[], dialogue: Dialogue): number {
  const bare = quotes.filter(({ heading }) => heading.isBare);
  if (bare.length === 0) return 1;
  const headed = parseHeader(table.columns[0].heading.text).periodsPerYear;
  if ((headed === 1 || headed === 12) && dialogue.choices.termUnit === undefined) return headed;
  return settleTermUnit(
    bare.map(({ heading }) => heading.years ?? 0),
    headerCellOf(table, bare[0], dialogue),
    dialogue,
  );
}
