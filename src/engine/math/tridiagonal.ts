/**
 * Solves below[i]·x[i−1] + diagonal[i]·x[i] + above[i]·x[i+1] = values[i] by Thomas's algorithm, leaving x
 * in `values`. `scratch` is as long as `values`; it is passed in so that a time step allocates nothing.
 */
export function solveTridiagonal(
  below: Float64Array,
  diagonal: Float64Array,
  above: Float64Array,
  values: Float64Array,
  scratch: Float64Array,
): void {
  let pivot = diagonal[0];
  values[0] /= pivot;
  for (let i = 1; i < values.length; i++) {
    scratch[i] = above[i - 1] / pivot;
    pivot = diagonal[i] - below[i] * scratch[i];
    values[i] = (values[i] - below[i] * values[i - 1]) / pivot;
  }
  for (let i = values.length - 2; i >= 0; i--) values[i] -= scratch[i + 1] * values[i + 1];
}
