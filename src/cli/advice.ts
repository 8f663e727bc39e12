import { withRemedy, type InputError } from '../engine/errors';

/** The settings that have a flag of their own. */
const FLAGGED = ['recovery'];

const asFlag = (option: string, value: string): string =>
  FLAGGED.includes(option) ? `--${option} ${value}` : `--options ${option}=${value}`;

/** A refusal's cause, with its remedy as it is typed on the command line. */
export const commandProblem = ({ fault, details }: InputError): string =>
  withRemedy(fault, details.remedy, asFlag);
