// Kettunen, Ksendzovsky and Meissner (2003): a CDS on a tree of conditional default probabilities.

export interface KkmInputs {
  readonly time: number;
  /** Continuously compounded. */
  readonly zeroRate: number;
  readonly conditionalDefault: number;
  /** The reference bond's accrued interest, as a fraction of face. */
  readonly accrued: number;
}

/** One period, per unit notional. */
export interface KkmPeriod {
  readonly discountFactor: number;
  readonly survivalAtStart: number;
  readonly protection: number;
  /** Per unit of spread. The period of a default is paid for in full. */
  readonly premium: number;
  /** The spread that this period would have on its own. */
  readonly ratio: number;
}

export function kkmPeriods(inputs: readonly KkmInputs[], recovery: number): KkmPeriod[] {
  let survival = 1;
  return inputs.map(({ time, zeroRate, conditionalDefault, accrued }, i) => {
    const survivalAtStart = survival;
    survival *= 1 - conditionalDefault;
    const discountFactor = Math.exp(-zeroRate * time);
    const accrual = time - (inputs[i - 1]?.time ?? 0);
    const expectedPayoff = (1 - recovery - recovery * accrued) * conditionalDefault;
    return {
      discountFactor,
      survivalAtStart,
      protection: expectedPayoff * survivalAtStart * discountFactor,
      premium: accrual * survivalAtStart * discountFactor,
      ratio: expectedPayoff / accrual,
    };
  });
}
