// A trade's figures as a line of a report, and the totals of such lines.
import { InputError } from '../errors';
import { addTo, eachOf, isFailure, plus } from './figures';
import type { Position } from './positions';
import type { Figure } from './types';

export interface Line<Amount extends string> {
  readonly position: Position;
  readonly amounts: Readonly<Record<Amount, Figure>>;
  /** Set if the trade failed as a whole. Every amount is then this. */
  readonly failure?: InputError;
  /** OK, Matured, or what failed or deserves a look. */
  readonly status: string;
}

export const failedLine = <Amount extends string>(
  position: Position,
  amounts: readonly Amount[],
  failure: InputError,
): Line<Amount> => ({ position, amounts: eachOf(amounts, () => failure), failure, status: failure.message });

/** The line of a trade that needs no pricing: one that has failed or matured. */
export const unpricedLine = <Amount extends string>(
  position: Exclude<Position, { state: 'live' }>,
  amounts: readonly Amount[],
): Line<Amount> =>
  position.state === 'failed'
    ? failedLine(position, amounts, position.failure)
    : { position, amounts: eachOf(amounts, () => 0), status: 'Matured' };

/** What deserves a look in a live trade or in its quotes. */
export const remarkOn = ({ state, trade, curves }: Position): string | undefined =>
  (state === 'live' && [curves[0].remark, trade.remark].filter(Boolean).join(' ')) || undefined;

/** The first remark on any of a group's trades. */
export function remarkAmong(positions: readonly Position[]): string | undefined {
  const remarked = positions.find(remarkOn);
  return remarked && remarkOn(remarked);
}

/** The reasons for those of the figures that failed, else the remark, else OK. */
export function statusOf(figures: readonly unknown[], remark = 'OK'): string {
  if (!figures.some(isFailure)) return remark;
  const messages = new Set(figures.filter(isFailure).map(({ message }) => message));
  return [...messages].slice(0, 3).join(' ');
}

/** What a group's figures hold when trades or loans that belong to it, or may, have failed. */
export function incomplete(
  count: number,
  noun: string,
  firstId: string | number,
  cause: InputError,
): InputError {
  const others = count > 1 ? ` and ${count - 1} more` : '';
  return new InputError(
    cause.argument,
    `${noun} ${String(firstId).slice(0, 24)}${others} failed: ${cause.problem}`,
  );
}

export const incompleteStatus = ({ problem }: InputError): string => `Incomplete: ${problem}`;

/** Where a trade or loan belongs in the totals. A key that it lacks is ''. */
interface Placing {
  readonly key: string;
  readonly currency: string;
  readonly id: string | number;
  readonly failure?: InputError;
}

/**
 * Items by key and currency, in order of first appearance. A failed one that lacks either might belong to any group
 * that agrees with the rest, and so fails them all.
 */
export function groupsToTotal<Item>(
  items: readonly Item[],
  noun: string,
  placingOf: (item: Item) => Placing,
): { members: Item[]; failure?: InputError }[] {
  const [groups, failed] = [new Map<string, Item[]>(), new Map<string, Placing[]>()];
  for (const item of items) {
    const placing = placingOf(item);
    const label = `${placing.key}\n${placing.currency}`;
    addTo(groups, label, item);
    if (placing.failure) addTo(failed, label, placing);
  }
  return [...groups.values()].map((members) => {
    const { key, currency } = placingOf(members[0]);
    const labels = new Set([key, ''].flatMap((each) => [`${each}\n${currency}`, `${each}\n`]));
    const faults = [...labels].map((label) => failed.get(label) ?? []);
    const first = faults.find((each) => each.length > 0)?.[0];
    const count = faults.reduce((sum, each) => sum + each.length, 0);
    return { members, failure: first?.failure && incomplete(count, noun, first.id, first.failure) };
  });
}

export const GROUPINGS = ['name', 'currency'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface Total<Amount extends string> {
  /** As its first trade spells it. Absent from a total by currency. */
  readonly name?: string;
  readonly currency?: string;
  readonly trades: number;
  readonly amounts: Readonly<Record<Amount, Figure>>;
  readonly status: string;
}

/** Sums lines by name and currency, or by currency alone, in order of first appearance. */
export function totalsOf<Amount extends string>(
  lines: readonly Line<Amount>[],
  amounts: readonly Amount[],
  by: Grouping,
): Total<Amount>[] {
  const groups = groupsToTotal(lines, 'trade', ({ position: { trade, currency = '' }, failure }) => ({
    key: (by === 'name' && trade.nameKeys[0]) || '',
    currency,
    id: trade.id,
    failure,
  }));
  return groups.map(({ members, failure }) => {
    const [{ position }] = members;
    const sums = eachOf(
      amounts,
      (amount) => failure ?? members.reduce<Figure>((sum, line) => plus(sum, line.amounts[amount]), 0),
    );
    const fault = failure ?? Object.values<Figure>(sums).find(isFailure);
    return {
      name: by === 'name' ? position.trade.name : undefined,
      currency: position.currency,
      trades: members.length,
      amounts: sums,
      status: fault ? incompleteStatus(fault) : (remarkAmong(members.map((line) => line.position)) ?? 'OK'),
    };
  });
}
