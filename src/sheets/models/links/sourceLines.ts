// A link is to a place, and sorting the source puts another row there. This finds the labels that would show it.
import { isAbsent, isDay, isNumber, Sheet } from '../../../read/sheet';
import { meaningOf } from '../../../read/table/header';
import { TIER_HEADER } from '../../../read/values/credit';
import type { Position } from '../../address';
import type { SourceCells } from './sourceCells';

const IDENTIFYING: readonly unknown[] = ['Name', 'Date', 'Observation date', 'Currency'];

/** The source as rows, or as columns. A `line` is one of those, and a `cross` a place along it. */
export class SourceLines {
  private readonly sheet: Sheet;
  private readonly used: readonly number[];
  private readonly figureCrosses: ReadonlySet<number>;
  /** The nearest line before the figures that has words in their place. */
  private readonly header: number;
  /** Lines that are not used, but could be sorted into the place of one that is. */
  private readonly rivals: readonly number[];

  constructor(
    private readonly cells: SourceCells,
    private readonly direction: keyof Position,
    figures: readonly Position[],
  ) {
    this.sheet = new Sheet(cells.sheet, direction === 'column');
    const used = new Set(figures.map((place) => this.lineOf(place)));
    this.used = [...used].sort((a, b) => a - b);
    this.figureCrosses = new Set(figures.map((place) => this.crossOf(place)));
    this.header = this.used[0] - 1;
    while (this.header >= 0 && !this.isHeading(this.header)) this.header--;
    // A total or a note leaves some of these blank.
    const filled = this.labelCrosses.filter((cross) => this.used.every((line) => this.has(line, cross)));
    this.rivals = [...Array(this.sheet.height).keys()].filter(
      (line) =>
        !used.has(line) &&
        !this.isHeading(line) &&
        (line > this.header || [...this.figureCrosses].some((cross) => this.has(line, cross))) &&
        filled.every((cross) => this.has(line, cross)),
    );
  }

  lineOf(place: Position): number {
    return place[this.direction];
  }

  crossOf(place: Position): number {
    return this.direction === 'row' ? place.column : place.row;
  }

  placeAt(line: number, cross: number): Position {
    return this.direction === 'row' ? { row: line, column: cross } : { row: cross, column: line };
  }

  get labelCrosses(): number[] {
    return [...Array(this.sheet.width).keys()].filter((cross) => !this.figureCrosses.has(cross));
  }

  /** Whether a sort can only shuffle the lines that are used. */
  get areAllUsed(): boolean {
    return this.rivals.length === 0 && !this.cells.skips(this.direction);
  }

  /** The name or the day that all the lines share. A selection may be one part of a longer list. */
  sharedLabels(): number[] {
    const [first] = this.used;
    return this.labelCrosses.filter((cross) => {
      const [label, header] = [this.sheet.at(first, cross), this.sheet.at(this.header, cross)];
      const identifies =
        header === null ||
        isDay(label) ||
        IDENTIFYING.includes(meaningOf(header)) ||
        TIER_HEADER.test(String(header).toLowerCase());
      return (
        identifies &&
        this.isLabel(first, cross) &&
        this.used.every((line) => this.sheet.at(line, cross) === label)
      );
    });
  }

  /** The fewest labels that tell each used line from all others, starting with `wanted` and ending with `linked`. */
  distinctLabels(wanted: readonly number[], linked: ReadonlySet<number>): number[] {
    const labels = this.labelCrosses.filter((cross) => this.used.some((line) => this.isLabel(line, cross)));
    const unlinked = labels.filter((cross) => !linked.has(cross));
    // What is hidden may differ in any of them.
    const chosen = new Set([...wanted, ...(this.cells.skips(this.direction) ? unlinked : [])]);
    const lines = [...this.used, ...this.rivals];
    const extended = (keys: readonly string[], cross: number): string[] =>
      lines.map((line, i) => `${keys[i]}\n${this.sheet.at(line, cross)}`);
    let keys = [...chosen].reduce(
      extended,
      lines.map(() => ''),
    );
    for (const cross of new Set([...unlinked, ...labels, ...linked, ...this.labelCrosses])) {
      const doubts = this.doubtsIn(keys);
      if (doubts === 0) break;
      const next = extended(keys, cross);
      if (this.figureCrosses.has(cross) || this.doubtsIn(next) === doubts) continue;
      chosen.add(cross);
      keys = next;
    }
    return [...chosen];
  }

  /** How many other lines, in all, the used ones could be taken for. */
  private doubtsIn(keys: readonly string[]): number {
    const counts = new Map<string, number>();
    for (const key of keys) counts.set(key, (counts.get(key) ?? -1) + 1);
    return this.used.reduce((sum, _, i) => sum + (counts.get(keys[i]) ?? 0), 0);
  }

  private has(line: number, cross: number): boolean {
    return this.sheet.at(line, cross) !== null;
  }

  private isLabel(line: number, cross: number): boolean {
    const cell = this.sheet.at(line, cross);
    return !isAbsent(cell) && (!isNumber(cell) || isDay(cell));
  }

  private isHeading(line: number): boolean {
    const cells = [...this.figureCrosses].map((cross) => this.sheet.at(line, cross));
    return !cells.some(isNumber) && !cells.every(isAbsent);
  }
}
