// Arithmetic in which a failure stays a value, so that it fails only what depends on it.
import { InputError } from '../errors';
import type { Figure } from './types';

/** The result of `action`, or its refusal. */
export function attempt<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export const isFailure = (value: unknown): value is InputError => value instanceof InputError;

export function orThrow<T>(value: T | InputError): T {
  if (isFailure(value)) throw value;
  return value;
}

export const plus = (a: Figure, b: Figure): Figure => (isFailure(a) ? a : isFailure(b) ? b : a + b);

export const times = (figure: Figure, factor: number): Figure =>
  isFailure(figure) ? figure : figure * factor;

export const minus = (a: Figure, b: Figure): Figure => plus(a, times(b, -1));

export const eachOf = <Key extends string, T>(
  keys: readonly Key[],
  valueOf: (key: Key) => T,
): Record<Key, T> => Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, T>;

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}
