import type { Taken } from '../names';
import type { SheetPlan } from '../plan';
import { ExampleSheet } from './exampleSheet';

type Group = 'CDS curves and trades' | 'Bonds and recovery' | 'Default models' | 'Ratings' | 'Several names';

interface Listing {
  /** Also the name of its sheet. */
  readonly title: string;
  readonly group: Group;
  /** One line. */
  readonly summary: string;
}

export interface Example extends Listing {
  readonly plan: (taken: Taken) => SheetPlan;
}

interface Definition extends Listing {
  /** The idea, for a student. */
  readonly lesson: string;
  /** Whose model it is, and where the figures come from. */
  readonly source: string;
  /** Carries on from the heading Inputs. */
  readonly write: (sheet: ExampleSheet) => void;
}

export const example = ({ lesson, source, write, ...listing }: Definition): Example => ({
  ...listing,
  plan(taken) {
    const sheet = new ExampleSheet(listing.title, taken);
    sheet.title(listing.title).note(lesson).remark(source).heading('Inputs (retype any blue cell)');
    write(sheet);
    return sheet.plan();
  },
});
