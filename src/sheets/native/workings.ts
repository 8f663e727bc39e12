import { InputError } from '../../engine/errors';
import type { Position } from '../address';
import type { Range } from '../builder/range';
import type { Content, SheetBuilder } from '../builder/sheetBuilder';
import { STYLES, type SheetFormat } from '../builder/style';

/** Why a call cannot be written in classic formulas. Users see the problem. */
export class NoLiveForm extends InputError {
  constructor(problem: string) {
    super('formula', problem);
  }
}

/** The reason for a function that classic formulas can never replace. */
export const NEEDS_ADD_IN = 'it needs the add-in';

export const needsAddInFor = (what: string): NoLiveForm => new NoLiveForm(`${NEEDS_ADD_IN} for ${what}`);

/** Labelled cells and blocks of classic formulas, down a sheet. What is asked for twice is written once. */
export class Workings {
  /** The steps that read an input, and are #N/A if that cannot be done, each with its input's cell. */
  readonly readings = new Map<Range, Range>();
  /** Set where the cells under a table are free, so that it gets empty rows for a longer maturity to fill. */
  letsTablesGrow = false;
  /** Otherwise, the empty rows that a dated table gets, for another trade date to fill. */
  spareRows = 0;
  private readonly known = new Map<string, unknown>();
  /** The keys of `known`, in order. */
  private readonly learned: string[] = [];
  private isWriting = false;

  /** It keeps a cursor of its own, so it may stand beside what else the sheet holds. */
  constructor(
    readonly sheet: SheetBuilder,
    private cursor: Position = sheet.cursor,
  ) {}

  /** Runs `write` with the sheet's cursor at the end of the workings. */
  append<T>(write: () => T): T {
    if (this.isWriting) return write();
    this.isWriting = true;
    try {
      return this.sheet.aside(this.cursor, () => {
        const written = write();
        this.cursor = this.sheet.cursor;
        return written;
      });
    } finally {
      this.isWriting = false;
    }
  }

  /** What `make` gave the first time that it was asked for with this key. */
  once<T>(key: readonly unknown[], make: () => T): T {
    const text = key.map(String).join('|');
    if (!this.known.has(text)) {
      this.known.set(text, make());
      this.learned.push(text);
    }
    return this.known.get(text) as T;
  }

  /** Gives a function that takes back all that is written from here on. */
  checkpoint(): () => void {
    const [cursor, cells, keys, readings] = [
      this.cursor,
      this.sheet.cellCount,
      this.learned.length,
      this.readings.size,
    ];
    return () => {
      this.cursor = cursor;
      this.sheet.keepFirst(cells);
      for (const key of this.learned.splice(keys)) this.known.delete(key);
      if (this.readings.size > readings)
        for (const step of [...this.readings.keys()].slice(readings)) this.readings.delete(step);
    };
  }

  /** One labelled cell. */
  step(label: string, content: string | Exclude<Content, string>, format: SheetFormat = 'general'): Range {
    const held = typeof content === 'string' ? { formula: content } : content;
    return this.once([JSON.stringify(held)], () =>
      this.append(() => this.sheet.labelled(label, held, format, undefined, STYLES.working)),
    );
  }

  /** The step that reads an input cell. */
  reading(input: Range, label: string, formula: string, format?: SheetFormat): Range {
    const step = this.step(label, formula, format);
    this.readings.set(step, input);
    return step;
  }

  /**
   * A titled block, with a note on its method. `inputs` are all that its formulas depend on. Get any other block
   * that it reads beforehand, or that one would land in its middle.
   */
  block<T>(title: string, note: string, inputs: readonly unknown[], write: () => T): T {
    return this.once([title, ...inputs], () =>
      this.append(() => {
        this.sheet.skip().line(title, STYLES.blockTitle).note(note);
        const written = write();
        this.sheet.skip();
        return written;
      }),
    );
  }
}
