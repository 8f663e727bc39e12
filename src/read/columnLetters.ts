/** A for column 0, and AA for column 26. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** The inverse of `columnLetters`, for capitals. */
export function columnOfLetters(letters: string): number {
  let count = 0;
  for (let i = 0; i < letters.length; i++) count = count * 26 + letters.charCodeAt(i) - 64;
  return count - 1;
}
