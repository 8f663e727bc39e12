import { exponentialRemainder, SERIES_LIMIT } from '../math/decay';
import type { Piece } from './pieces';

/** Both legs of a CDS, summed piece by piece and valued today: the one leg integrator. */
export class LegSums {
  /** Q at the end of the last piece added. */
  survival = 1;
  /** U, the value of 1 paid on default. */
  defaultValue = 0;
  /** Per unit of coupon: premiums paid while alive, and the premium owed on default. */
  premiums = 0;
  accrualOnDefault = 0;
  /** Derivatives of U and of the whole premium leg in the hazard rate of the pieces added since `resume`. */
  defaultValueSlope = 0;
  premiumLegSlope = 0;
  private elapsed = 0;

  get premiumLeg(): number {
    return this.premiums + this.accrualOnDefault;
  }

  /** Takes up where `earlier` stands, with the derivatives begun afresh. */
  resume(earlier: LegSums): this {
    this.survival = earlier.survival;
    this.defaultValue = earlier.defaultValue;
    this.premiums = earlier.premiums;
    this.accrualOnDefault = earlier.accrualOnDefault;
    this.defaultValueSlope = this.premiumLegSlope = this.elapsed = 0;
    return this;
  }

  /** Adds pieces `from` up to but not including `to`, each at the rate of its own segment. */
  addAll(pieces: readonly Piece[], hazards: readonly number[], from = 0, to = pieces.length): this {
    for (let i = from; i < to; i++) this.add(pieces[i], hazards[pieces[i].segment]);
    return this;
  }

  /** With h = hazard × duration and x = h + discounting, 1 paid on default in the piece is worth payout·Q·h·E₁(x). */
  add(piece: Piece, hazard: number): void {
    const { duration, accrued, accruing, flowing } = piece;
    const h = hazard * duration;
    const x = h + piece.discounting;

    // E₁, E₂, E₃ are the integrals of e^(−xz), z·e^(−xz) and z²·e^(−xz) over [0, 1].
    let decay: number, e1: number, e2: number, e3: number;
    if (Math.abs(x) < SERIES_LIMIT) {
      const phi3 = exponentialRemainder(x);
      const phi2 = 0.5 - x * phi3;
      e1 = 1 - x * phi2;
      e2 = e1 - phi2;
      e3 = e2 - phi2 + 2 * phi3;
      decay = 1 - x * e1;
    } else {
      decay = Math.exp(-x);
      e1 = (1 - decay) / x;
      e2 = (e1 - decay) / x;
      e3 = (2 * e2 - decay) / x;
    }

    const weight = piece.payout * this.survival;
    const owed = accrued * e1 + accruing * e2;
    this.survival *= decay * piece.growth;
    const coupon = piece.coupon * this.survival;
    this.defaultValue += weight * h * e1;
    this.accrualOnDefault += weight * h * owed;
    this.premiums += coupon + weight * flowing * e1;

    // Q at the start of the piece has the derivative −elapsed·Q, and each Eₙ has −duration·Eₙ₊₁.
    const { elapsed } = this;
    const densitySlope = duration - h * elapsed;
    this.defaultValueSlope += weight * (densitySlope * e1 - h * duration * e2);
    this.premiumLegSlope +=
      weight * (densitySlope * owed - h * duration * (accrued * e2 + accruing * e3)) -
      weight * flowing * (elapsed * e1 + duration * e2) -
      coupon * (elapsed + duration);
    this.elapsed = elapsed + duration;
  }
}
