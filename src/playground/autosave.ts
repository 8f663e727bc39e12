import type { Spreadsheet } from '../hosts/univer/spreadsheet';
import { firstSheet } from './firstSheet';
import { ConflictError, Store, type Stored } from './store';

/** Why the workbook is not being saved. All but `refused` wait for the user to say whose work to keep. */
export type Obstacle = 'conflict' | 'newer' | 'damaged' | 'refused';

export interface SaveState {
  readonly isSaved: boolean;
  readonly obstacle?: Obstacle;
}

/** Gathers the steps of one edit, and the calculation after it. */
const DELAY_MS = 150;

/** Keeps the browser's copy of the workbook up to date, and never writes over work that it has not seen. */
export class Autosave {
  state: SaveState = { isSaved: true };
  onChange: (state: SaveState) => void = () => {};
  readonly store = new Store();
  private edits = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private saving = Promise.resolve();

  constructor(private readonly spreadsheet: Spreadsheet) {}

  /** Opens the stored workbook, or the first sheet if there is none that can be read. */
  async start(): Promise<void> {
    const stored = await this.store.load().catch(() => ({ state: 'refused' }) as const);
    const obstacle = stored.state === 'refused' ? stored.state : this.restore(stored);
    if (stored.state === 'empty' || obstacle) this.spreadsheet.open({ plans: [firstSheet()] });
    this.update({ isSaved: true, obstacle });
    this.spreadsheet.onEdit(() => this.noteEdit());
    addEventListener('beforeunload', (event) => this.state.isSaved || event.preventDefault());
  }

  /** Saves over whatever is stored. */
  overwrite(): Promise<void> {
    return this.save(true);
  }

  /** Takes up what another tab has saved, in place of this tab's workbook. */
  reload(): void {
    this.update({ isSaved: true });
    location.reload();
  }

  private restore(stored: Stored): Obstacle | undefined {
    if (stored.state !== 'readable') return stored.state === 'empty' ? undefined : stored.state;
    try {
      this.spreadsheet.restore(structuredClone(stored.workbook));
      return undefined;
    } catch {
      return 'damaged';
    }
  }

  private noteEdit(): void {
    this.edits++;
    if (this.state.isSaved) this.update({ ...this.state, isSaved: false });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(false), DELAY_MS);
  }

  private save(overwrite: boolean): Promise<void> {
    this.saving = this.saving.then(async () => {
      if (!overwrite && (this.state.obstacle ?? 'refused') !== 'refused') return;
      const edits = this.edits;
      try {
        await this.store.save(this.spreadsheet.snapshot(), { overwrite });
        this.update({ isSaved: edits === this.edits });
      } catch (error) {
        this.update({ isSaved: false, obstacle: error instanceof ConflictError ? 'conflict' : 'refused' });
      }
    });
    return this.saving;
  }

  private update(state: SaveState): void {
    this.state = state;
    this.onChange(state);
  }
}
