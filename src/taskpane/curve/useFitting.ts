import { useState } from 'preact/hooks';
import { useWork, type Calculation } from '../useWork';
import { fitNames, type NameFit } from '../../sheets/models/curve/fitNames';
import type { CurveInputs } from './useCurveInputs';

export interface Fitting extends Calculation<readonly NameFit[]> {
  /** How many names have been fitted so far. */
  readonly done: number;
  readonly isStopped: boolean;
  readonly setStopped: (isStopped: boolean) => void;
}

/** A switch that turns itself off when `owner` changes. */
function useSwitch(owner: unknown): [boolean, (isOn: boolean) => void] {
  const [on, setOn] = useState<{ owner: unknown }>();
  return [on !== undefined && on.owner === owner, (isOn) => setOn(isOn ? { owner } : undefined)];
}

/** Fits a lone name as it is typed, and many only once `isWanted`. */
export function useFitting({ quotes: { sets }, market, isFloored }: CurveInputs, isWanted: boolean): Fitting {
  const [done, setDone] = useState(0);
  const [isStopped, setStopped] = useSwitch(market);
  const reading = market.value;
  const canStart = reading && !isStopped && (sets.length === 1 || (sets.length > 1 && isWanted));
  const calculation = useWork(canStart ? () => fitNames(sets, reading, isFloored, setDone) : undefined, [
    sets,
    market,
    isFloored,
  ]);
  // What is left from other quotes stays on show only while it still matches them name for name.
  const value = calculation.value?.length === sets.length ? calculation.value : undefined;
  return { ...calculation, value, done, isStopped, setStopped };
}
