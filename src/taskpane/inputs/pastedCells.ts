/** The rows of cells in a paste, or undefined for one cell, which the browser pastes by itself. */
export function pastedCells(event: ClipboardEvent): string[][] | undefined {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n]/.test(text.trim())) return undefined;
  event.preventDefault();
  // A blank line keeps its place, so that no figure moves up to another's row.
  return text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
}
