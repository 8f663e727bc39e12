import { InputError } from '../engine/errors';
import { counted } from '../read/files/fileSize';
import { tell } from './terminal';

/** What a run guessed or left out. */
export class Notes {
  private count = 0;

  constructor(private readonly isStrict: boolean) {}

  warn(sentence: string): void {
    this.count++;
    tell(`Note: ${sentence}`);
  }

  /** Call before any result is written. */
  stopIfStrict(): void {
    if (this.isStrict && this.count > 0)
      throw new InputError(
        '--strict',
        `stopped for ${counted(this.count, 'note')} of a guess or an omission. Nothing was written.`,
      );
  }
}
