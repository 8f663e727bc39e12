import type { Work } from '../../engine/work';
import type { Taken } from '../../sheets/names';
import type { MenuItem } from '../components/Menu';
import type { Answers, Inputs } from '../inputs/input';
import { readAnswers, type Given } from '../inputs/readAnswers';
import { Report } from './report';

/** A wizard, declared: what it asks, and the calls and charts that make both its preview and its sheet. */
export interface Flow extends MenuItem {
  readonly sheetName: string;
  /** The sheet's opening paragraph. */
  readonly about: string;
  /** The inputs of each step, by its title. The preview follows them. */
  readonly steps: Readonly<Record<string, Inputs>>;
  /** The keys of fields that the ranges, once read, make needless. */
  readonly omits?: (given: Given) => readonly string[];
  readonly calculate: (report: Report) => Work<void>;
}

export const inputsOf = ({ steps }: Flow): Inputs => Object.assign({}, ...Object.values(steps));

/** Throws an `InputError`, whose argument is the key of an input where one is at fault. */
export function* runFlow(
  flow: Flow,
  answers: Answers,
  taken?: Taken,
  sheetName = flow.sheetName,
): Work<Report> {
  const given = readAnswers(inputsOf(flow), answers);
  const omitted = flow.omits?.(given) ?? [];
  const inputs = Object.fromEntries(Object.entries(inputsOf(flow)).filter(([key]) => !omitted.includes(key)));
  const report = new Report({ ...flow, sheetName }, inputs, given, taken);
  yield* flow.calculate(report);
  return report;
}
