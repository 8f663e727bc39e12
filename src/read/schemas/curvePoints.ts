import { curveFromRates, type Curve } from '../../engine/curves/curve';
import { termText } from '../../engine/dates/term';
import { refusal, type ReadContext } from '../context';
import type { Point } from '../table/points';

/** Rates by segment, before they are checked or cut at the trade date. */
export interface Segments {
  readonly ends: readonly Point[];
  readonly rates: readonly number[];
}

/** Points that hold the rate applying up to their term. */
export function segmentsFromRates(points: readonly Point[], context: ReadContext): Segments {
  if (points[0].term === 0) {
    throw refusal(
      context,
      'a rate applies up to its term, so it cannot have the term 0. Put each rate beside the end of its period.',
    );
  }
  return { ends: points, rates: points.map(({ values }) => values[0]) };
}

/**
 * Points from which `integralOf` gives ∫ rate since the `origin`. A curve with dates up to the origin sets
 * its own level, since only ratios of its factors matter.
 */
export function segmentsFromIntegrals(
  points: readonly Point[],
  integralOf: (value: number, time: number) => number,
  origin: number,
  context: ReadContext,
): Segments {
  const knots = points.map(({ time, values }) => ({ time, integral: integralOf(values[0], time - origin) }));
  const setsLevel = knots[0].time <= origin;
  if (points[0].term === 0 && knots[0].integral !== 0) {
    throw refusal(
      context,
      `the value ${points[0].values[0]} at the term 0 means a loss before any time has passed. Check that row.`,
    );
  }
  if (!setsLevel) knots.unshift({ time: origin, integral: 0 });
  if (knots.length < 2) throw refusal(context, `needs a term after ${termText(points[0].term)}.`);
  return {
    ends: setsLevel ? points.slice(1) : points,
    rates: knots.slice(1).map((knot, i) => (knot.integral - knots[i].integral) / (knot.time - knots[i].time)),
  };
}

/** The curve from the trade date on. */
export function curveOfSegments({ ends, rates }: Segments, context: ReadContext): Curve {
  const first = ends.findIndex(({ time }) => time > 0);
  if (first < 0) throw refusal(context, 'has no date after the trade date.');
  if (!rates.every(Number.isFinite))
    throw refusal(context, 'holds a value that implies an infinite rate. Check for a 0 or a 100%.');
  return curveFromRates(
    ends.slice(first).map(({ time }) => time),
    rates.slice(first),
  );
}
