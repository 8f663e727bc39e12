import { brief, InputError } from '../errors';

export interface FrequencyPoint {
  readonly distance: number;
  readonly frequency: number;
}

/** Reads a table in order of distance: log-linear, as frequencies span decades, or linear next to a zero. */
export function frequencyAt(table: readonly FrequencyPoint[], distance: number): number {
  const [first, last] = [table[0].distance, table[table.length - 1].distance];
  if (!(distance >= first && distance <= last)) {
    throw new InputError(
      'frequencies',
      `covers distances from ${brief(first)} to ${brief(last)}, but this firm's is ${brief(distance)}. Add a row beyond it.`,
    );
  }
  const index = table.findIndex((point, i) => i > 0 && point.distance >= distance);
  const [low, high] = [table[index - 1], table[index]];
  const weight = (distance - low.distance) / (high.distance - low.distance);
  return low.frequency > 0 && high.frequency > 0
    ? low.frequency * (high.frequency / low.frequency) ** weight
    : low.frequency + weight * (high.frequency - low.frequency);
}
