// A wizard's single inputs, from labels beside values.
import type { Term } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import type { Cells } from '../cells';
import { inRange, plainContext, type ReadContext, type ValueType } from '../context';
import type { Dialogue } from '../dialogue';
import { Doubt } from '../doubt';
import { isBlank, keyOf, quoted, type Cell } from '../grid';
import { chooseSheet } from '../layouts/chooseSheet';
import { isValue } from '../layouts/frame';
import { listedRow } from '../layouts/listedRow';
import { labelledValues, type LabelledValue } from '../layouts/labelledValues';
import { CellRange } from '../range';
import type { Schema } from '../readTable';
import { isWords, labelKey, parseHeader, type Header } from '../table/header';
import { CURRENCIES } from '../table/vocabulary';
import { settleMultiples } from '../values/money';
import { capitalised } from '../wording';
import { ANSWER_SYNONYMS, FIELD_SYNONYMS } from './fieldLabels';

/** A figure, term or date of some type, or one of a few answers. */
export type FieldSchema = { readonly label: string } & (
  | { readonly type: ValueType<Term> }
  | { readonly choices: readonly { readonly value: string; readonly label: string }[] }
);

export interface Fields {
  /**
   * By each field's key. Text is an answer's value, or else what could not be read and is left for the user to
   * settle: the cell itself, or nothing if it would mean something else away from its label.
   */
  readonly values: Readonly<Record<string, Term | string>>;
  readonly sources: Readonly<Record<string, string>>;
}

const QUALIFIER =
  /^(in|bps?|pct|percent|mm|mn|mio|millions?|bn|billions?|k|000|s|thousands?|months|years|yrs|days|mid|bid|ask)$/;

const keysOf = (list = ''): string[] => list.split(',').map(keyOf).filter(Boolean);

/** A label's place among a field's names, or −1. */
function rankAmong(names: readonly string[], { text, words, price }: Header): number {
  if (price === 'dirty' || price === 'issue' || words.includes('book')) return -1;
  const own = words.filter((word) => !QUALIFIER.test(word) && !CURRENCIES.has(word));
  const spellings = [keyOf(text), labelKey(text), own.join('')];
  return names.findIndex((name) => spellings.includes(name));
}

function answerIn(cell: Cell, choices: readonly { value: string; label: string }[]): string | undefined {
  const given = keyOf(String(cell));
  const chosen = choices.find(({ value, label }) =>
    [keyOf(value), keyOf(label), ...keysOf(ANSWER_SYNONYMS[label])].includes(given),
  );
  return (chosen ?? (CURRENCIES.has(given) ? choices.find(({ value }) => value === 'other') : undefined))
    ?.value;
}

/** Points upfront are percent of the notional. */
const inPoints = (header: Header): Header =>
  !header.unit && header.words.some((word) => /^(points|pts|puf)$/.test(word))
    ? { ...header, unit: 'percent' }
    : header;

interface Found extends LabelledValue {
  readonly context: ReadContext;
}

/** The mid if there is one, else a bid with its ask, else the first. */
function bySide(rivals: readonly LabelledValue[]): LabelledValue[] {
  const [mid, bid, ask] = ['mid', 'bid', 'ask'].map((side) =>
    rivals.find(({ header }) => header.side === side),
  );
  return mid ? [mid] : bid && ask ? [bid, ask] : rivals.slice(0, 1);
}

function valueOf(field: FieldSchema, found: readonly Found[], dialogue: Dialogue): Term | string {
  const [{ cell, address, header }] = found;
  if (isBlank(cell)) return '';
  if ('choices' in field) {
    const answer = answerIn(cell, field.choices);
    if (answer === undefined)
      dialogue.notice(`${field.label}: ${quoted(cell)} in ${address} is not clear. Choose it below.`);
    return answer ?? '';
  }
  try {
    const [first, second] = found.map((each) => field.type.read(each.cell, each.context));
    if (typeof first !== 'number' || typeof second !== 'number') return first;
    dialogue.understand(`${field.label} is the mid of bid and ask.`);
    return (first + second) / 2;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { unit, multiple, periodsPerYear, compounding, meaning } = header;
    const needsLabel =
      (unit ?? multiple ?? periodsPerYear ?? compounding) !== undefined ||
      meaning === 'LGD' ||
      /daily|weekly/i.test(header.text);
    if (isWords(cell) || (!needsLabel && found.length === 1)) return String(cell);
    const cause = error instanceof Doubt ? error.question.text : `${address}: ${capitalised(error.problem)}`;
    dialogue.notice(`${cause} Enter the ${field.label.toLowerCase()} below.`);
    return '';
  }
}

/** Amounts that count against each other are brought to one unit. Gives the key of one that cannot be. */
function outOfScale(amounts: readonly Found[], dialogue: Dialogue): string | undefined {
  try {
    settleMultiples(amounts);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    dialogue.notice(capitalised(error.problem));
    return error.argument;
  }
}

const MOST_LABELLED_ROWS = 60;
const MOST_LISTED_ROWS = 2_000;

/**
 * Given what each row is, such as a firm, it also takes a list, and asks for the row. A value in doubt stops
 * nothing: it is left to its own field.
 */
export function fieldsSchema(fields: Readonly<Record<string, FieldSchema>>, rowIs?: string): Schema<Fields> {
  const named = Object.entries(fields).map(([key, field]) => ({
    key,
    field,
    names: [keyOf(field.label), ...keysOf(FIELD_SYNONYMS[field.label])],
  }));
  return {
    *read(source, dialogue) {
      const isLabel = (header: Header): boolean => named.some(({ names }) => rankAmong(names, header) >= 0);
      const holdsLabels = ({ grid }: Cells): boolean =>
        grid.some((row) => row.some((cell) => isWords(cell) && isLabel(parseHeader(cell))));
      const most = rowIs ? MOST_LISTED_ROWS : MOST_LABELLED_ROWS;
      const sheets = source.sheets.map((sheet) => ({ ...sheet, values: sheet.values.slice(0, most) }));
      const cells = yield* chooseSheet({ ...source, sheets }, 'these inputs', holdsLabels, dialogue);
      if (source.sheets.some(({ values }) => values.length > most))
        dialogue.notice(`Only the first ${most.toLocaleString('en-US')} rows are read.`);
      const listed = rowIs === undefined ? undefined : listedRow(cells, rowIs, isLabel, dialogue);
      const pairs = listed ?? labelledValues(cells, isLabel);
      const left = new Set(pairs);
      const everyCell = pairs.map(({ cell }) => cell);
      const taken = named.flatMap(({ key, field, names }) => {
        const ranks = [...left].map(({ header }) => rankAmong(names, header));
        const best = Math.min(...ranks.filter((rank) => rank >= 0));
        const found = bySide([...left].filter((_, i) => ranks[i] === best)).map((pair): Found => {
          left.delete(pair);
          const provenance = {
            label: field.label,
            isText: cells.isText ?? false,
            addressAt: () => pair.address,
          };
          const range = new CellRange([pair.cell], inPoints(pair.header), provenance, () => everyCell);
          return { ...pair, context: inRange(plainContext(key, undefined, dialogue), range) };
        });
        return found.length > 0 ? [{ key, field, found }] : [];
      });
      // In a table's header row, a known label stands beside other words that are no value of it.
      const isFilled = ({ field, found: [{ cell }] }: (typeof taken)[number]): boolean =>
        'choices' in field ? answerIn(cell, field.choices) !== undefined : isValue(cell);
      if (!listed && !taken.some(isFilled)) return { values: {}, sources: {} };
      const amounts = taken.filter(({ field }) => 'type' in field && field.type.isRelative);
      const odd = outOfScale(
        amounts.map(({ found }) => found[0]),
        dialogue,
      );
      const values = Object.fromEntries(
        taken.map(({ key, field, found }) => [key, key === odd ? '' : valueOf(field, found, dialogue)]),
      );
      const sources = Object.fromEntries(
        taken.map(({ key, found }) => [key, found.map(({ address }) => address).join()]),
      );
      // "Notional (EUR)" says the currency of a ticket that has no line for it.
      const currency = named.find(({ field }) => field.label === 'Currency');
      const priced = taken.flatMap(({ found }) => found).find(({ header }) => header.currency);
      if (currency && priced && 'choices' in currency.field && !(currency.key in values)) {
        values[currency.key] = answerIn(priced.header.currency ?? '', currency.field.choices) ?? '';
        sources[currency.key] = priced.address;
      }
      for (const { header, address } of left) dialogue.notice('Not read', `${header.text} (${address})`);
      return { values, sources };
    },
  };
}
