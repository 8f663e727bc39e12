// Whether the mark in 1,250 or 1.250 is for decimals or for thousands.
import type { DecimalMark } from '../choices';
import type { Dialogue } from '../dialogue';
import { quoted, type Cell } from '../grid';
import { inCell } from '../wording';
import { parseQuantity } from './quantity';

const EITHER_MARK = /^([^\d.,]{0,5}[1-9]\d{0,2})([.,])(\d{3}(?![\d.,]).*)$/;
const LAST_MARK = /([.,])\d+\D*$/;
const HUNDREDS = /^-?[1-9]\d\d$/;

/** The mark of text that could be read either way. */
export const unclearMarkOf = (cell: Cell): string | undefined =>
  typeof cell === 'string' ? EITHER_MARK.exec(cell)?.[2] : undefined;

/** Such text with a point for decimals, or with no mark. */
export function withClearMark(text: string, decimalMark: DecimalMark): string {
  const [, whole, mark, rest] = EITHER_MARK.exec(text) ?? [];
  return mark ? `${whole}${(decimalMark === 'comma') === (mark === ',') ? '.' : ''}${rest}` : text;
}

export interface MarkEvidence {
  /** The decimal marks of the numbers that can be read in one way only. */
  readonly shown: ReadonlySet<DecimalMark>;
  /** Whether 950 stands among them, beside which 1.250 may well be 1250. */
  readonly hasHundreds: boolean;
}

export function marksIn(cells: Iterable<Cell>): MarkEvidence {
  const shown = new Set<DecimalMark>();
  let hasHundreds = false;
  for (const cell of cells) {
    if (typeof cell !== 'string') continue;
    hasHundreds ||= HUNDREDS.test(cell);
    const mark = LAST_MARK.exec(cell)?.[1];
    if (
      !mark ||
      (shown.has(mark === ',' ? 'comma' : 'point') && cell.indexOf(mark) === cell.lastIndexOf(mark))
    )
      continue;
    if (EITHER_MARK.test(cell) || !parseQuantity(cell.replace(/[$€£¥]/, ''))) continue;
    // A mark that comes twice, as in 10.000.000, is for thousands.
    shown.add((mark === ',') === (cell.split(mark).length === 2) ? 'comma' : 'point');
  }
  return { shown, hasHundreds };
}

/** The decimal mark for `example`: the caller's, else the one that other numbers show. Otherwise it is asked. */
export function settleDecimalMark(
  example: { readonly text: string; readonly cell?: string },
  { shown, hasHundreds }: MarkEvidence,
  dialogue: Dialogue,
  argument?: string,
): DecimalMark {
  const { text, cell } = example;
  const isPoint = unclearMarkOf(text) === '.';
  const usual =
    shown.size === 1 ? [...shown][0] : isPoint && shown.size === 0 && !hasHundreds ? 'point' : undefined;
  if (usual === 'point' && isPoint && dialogue.choices.decimalMark === undefined) return usual;
  const answer = dialogue.ask(
    {
      key: 'decimalMark',
      label: 'Decimal mark',
      text: `The ${isPoint ? 'point' : 'comma'} in ${quoted(text)}${inCell(cell)} could mark decimals or thousands.`,
      cell,
      answers: [
        { value: 'point', label: 'Point: 1,250 is 1250 and 1.250 is 1.25' },
        { value: 'comma', label: 'Comma: 1,250 is 1.25 and 1.250 is 1250' },
      ],
    },
    usual,
    argument,
  );
  dialogue.understand(`The decimal mark is a ${answer}.`);
  return answer;
}
