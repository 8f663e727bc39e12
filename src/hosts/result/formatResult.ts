import { InputError } from '../../engine/errors';
import { areaAddress } from '../../sheets/address';
import type { FormulaResult, Workbook } from '../workbook';
import { ArgumentReader, BeyondThePane, CallFailure } from './argumentReader';
import { outerCalls, soleCall, tokensOf, type Call } from './calls';
import { errorIn, type ResultError } from './errors';
import { formattingOf } from './formatting';

export interface Report {
  /** Such as Quotes!D1:I7. */
  readonly address?: string;
  /** Set once the result is formatted: how many of its figures had another format, and keep it. */
  readonly kept?: number;
  /** Why nothing was formatted, unless `error` says it. */
  readonly obstacle?: string;
  readonly error?: ResultError;
}

const NO_CALL = 'The selected cell has no Hazardline formula. Select one, or any cell of its result.';
const LONGER_FORMULA =
  'The call is part of a longer formula, which may change its unit, so nothing was formatted. For a spread in basis points, use the option unit=bp.';
const NO_FIGURES = 'This result has no figures to format.';
const OUT_OF_DATE = 'The options have changed since this was calculated. Correct them, or recalculate.';

async function formatCall(
  workbook: Workbook,
  result: FormulaResult,
  call: Call,
  replacesFormats: boolean,
): Promise<Report> {
  const { declaration } = call;
  try {
    const options = await new ArgumentReader(workbook, result.sheet).argumentOf(
      call,
      declaration.parameters.length,
    );
    const { formatting, kept } = formattingOf(result, declaration, options, replacesFormats);
    await workbook.format(formatting);
    return { kept };
  } catch (error) {
    if (error instanceof InputError || error instanceof CallFailure) return { obstacle: OUT_OF_DATE };
    if (!(error instanceof BeyondThePane)) throw error;
    return {
      obstacle: `The options decide the formats, and the pane cannot calculate ${error.message}. Put the options in a cell, and refer to that.`,
    };
  }
}

/**
 * Gives the active cell's result the number formats that its function declares, and explains an error in it.
 * A cell that has a format keeps it, except in the result at the address `replacingAt`.
 */
export async function formatResult(workbook: Workbook, replacingAt?: string): Promise<Report> {
  const result = await workbook.readActiveResult();
  const tokens = tokensOf(result?.formula ?? '');
  if (!result || outerCalls(tokens).length === 0) return { obstacle: NO_CALL };
  const address = `${result.sheet}!${areaAddress(result.area)}`;
  const error = await errorIn(new ArgumentReader(workbook, result.sheet), result);
  if (!result.values.some((row) => row.some((value) => typeof value === 'number')))
    return error ? { address, error } : { address, obstacle: NO_FIGURES };
  const call = soleCall(tokens);
  if (!call) return { address, error, obstacle: LONGER_FORMULA };
  return { address, error, ...(await formatCall(workbook, result, call, address === replacingAt)) };
}
