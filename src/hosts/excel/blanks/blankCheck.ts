// Desktop Excel hands a function a blank cell as 0, so the sheet is asked which zeros are blanks.
// Microsoft allows such reads in a shared runtime, but they are reported to stall: any failure keeps the zeros.
import type { Grid } from '../../../read/grid';
import type { BlankCheck, BlankCheckState } from '../../workbook';
import { within } from './deadline';
import { readBlanks } from './readBlanks';
import { suspectsAmong, type Suspect } from './suspects';

const TIMEOUT_MS = 2_000;
const CELL_EDIT_TIMEOUT_MS = 60_000;

/** Kept with the device rather than the workbook: it is one Excel that stalls, and it must be known before any read. */
const SWITCH_KEY = 'hazardline.blankCheck';
const OFF = 'off';

function wasSwitchedOff(): boolean {
  try {
    return localStorage.getItem(SWITCH_KEY) === OFF;
  } catch {
    return false;
  }
}

/** Those who type down a column are in the next cell before a formula is called. That is no failure of Excel's. */
async function readPatiently(suspects: readonly Suspect[]): Promise<Grid[]> {
  const read = (options: Excel.RunOptions, ms: number): Promise<Grid[]> =>
    new Promise((resolve, reject) => {
      // Excel.run would wait for one more request, out of the timeout's reach, before it settles.
      Excel.run(options, (context) =>
        readBlanks(context, suspects, (sent) => within(ms, sent)).then(resolve, reject),
      ).catch(reject);
    });
  try {
    return await read({}, TIMEOUT_MS);
  } catch (error) {
    if ((error as OfficeExtension.Error).code !== Excel.ErrorCodes.invalidOperationInCellEditMode)
      throw error;
    return read({ delayForCellEdit: true }, CELL_EDIT_TIMEOUT_MS);
  }
}

interface Batch {
  readonly suspects: Suspect[];
  readonly read: Promise<Map<Suspect | undefined, Grid>>;
}

class ExcelBlankCheck implements BlankCheck {
  private isOn = !wasSwitchedOff();
  private failure?: string;
  /** Undefined until the first call. */
  private hasHadAddresses?: boolean;
  /** Calls join this batch until its read begins, which is when the last one has ended. */
  private gathering?: Batch;
  private lastRead: Promise<unknown> = Promise.resolve();

  get state(): BlankCheckState {
    return { isOn: this.isOn, failure: this.failure, lacksAddresses: this.hasHadAddresses === false };
  }

  switchTo(isOn: boolean): boolean {
    this.isOn = isOn;
    try {
      if (isOn) localStorage.removeItem(SWITCH_KEY);
      else localStorage.setItem(SWITCH_KEY, OFF);
      return true;
    } catch {
      return false;
    }
  }

  /** The arguments with null for each blank cell, or undefined at once if there is nothing to ask. It never rejects. */
  restoreBlanks(
    args: readonly unknown[],
    addresses: readonly string[] | undefined,
  ): Promise<unknown[]> | undefined {
    this.hasHadAddresses ||= addresses !== undefined;
    if (!this.isActive) return undefined;
    const suspects = suspectsAmong(args, addresses ?? []);
    if (!suspects.some(Boolean)) return undefined;
    const batch = (this.gathering ??= this.nextBatch());
    batch.suspects.push(...suspects.filter((suspect) => suspect !== undefined));
    return batch.read.then((grids) => args.map((argument, i) => grids.get(suspects[i]) ?? argument));
  }

  private get isActive(): boolean {
    return this.isOn && this.failure === undefined;
  }

  private nextBatch(): Batch {
    const suspects: Suspect[] = [];
    const read = this.lastRead.then(async () => {
      this.gathering = undefined;
      const grids = this.isActive ? await this.read(suspects) : [];
      return new Map(grids.map((grid, i) => [suspects[i], grid]));
    });
    // Without the cells, which may be whole columns.
    this.lastRead = read.then(() => undefined);
    return { suspects, read };
  }

  private async read(suspects: readonly Suspect[]): Promise<Grid[]> {
    try {
      return await readPatiently(suspects);
    } catch (error) {
      const { code, message } = error as Partial<OfficeExtension.Error>;
      this.failure = code ?? message ?? String(error);
      return [];
    }
  }
}

/** One for the page. The functions and the pane are separate scripts, and each has its own copy of this module. */
export const blankCheck = ((globalThis as { hazardlineBlankCheck?: ExcelBlankCheck }).hazardlineBlankCheck ??=
  new ExcelBlankCheck());
