import { parseMoney, type Money } from './money';
import { parseQuantity, type Quantity } from './quantity';
import { parseTenor } from './tenor';

/** What text says by itself, under any header. */
export interface TextFigures {
  /** Of 61bp or 0.61%. */
  readonly quantity?: Required<Quantity>;
  readonly years?: number;
  readonly money?: Money;
}

export function figuresIn(text: string): TextFigures {
  const read = parseQuantity(text);
  const quantity = typeof read === 'object' && read.unit ? { value: read.value, unit: read.unit } : undefined;
  return { quantity, years: parseTenor(text), money: parseMoney(text) };
}
