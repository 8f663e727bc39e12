import type { Injector } from '@univerjs/core';
import {
  AsyncObject,
  BaseFunction,
  FunctionType,
  IDescriptionService,
  IFormulaRuntimeService,
  IFunctionService,
  type BaseValueObject,
  type ErrorType,
  type IFunctionInfo,
} from '@univerjs/engine-formula';
import { finish } from '../../engine/work';
import { helpOf } from '../../functions/help';
import { exampleInputs, spellInPlace } from '../../functions/help/example';
import type { Declaration } from '../../functions/runner/declaration';
import { evaluate } from '../../functions/runner/evaluate';
import { runResponsively } from '../../functions/runner/responsive';
import { CellError, type Outcome } from '../../functions/runner/result';
import type { Model } from './calculation/model';
import { errorSaying } from './errorMessages';
import { noteLook } from './looks/callLook';
import { watchForLambdas } from './quirks/lambdas';
import { spillHint } from './spillHint';
import { firstErrorIn, gridOf, operandOf } from './values';

interface Calculation {
  readonly model: Model;
  isCancelled(): boolean;
  cannotWait(): boolean;
}

/** It must never throw: an exception stops all calculation in Univer. */
class WorksheetFunction extends BaseFunction {
  constructor(
    private readonly declaration: Declaration,
    private readonly calculation: Calculation,
  ) {
    super(declaration.name);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject | AsyncObject {
    const refusal = this.refusalOf(args);
    if (refusal) return refusal;
    const work = evaluate(this.declaration, args.map(gridOf));
    const { cannotWait, isCancelled } = this.calculation;
    const outcome = cannotWait() ? finish(work) : runResponsively(work, isCancelled);
    if (!(outcome instanceof Promise)) return this.resultOf(outcome, args);
    return new AsyncObject(
      outcome.then((late) => (late ? this.resultOf(late, args) : errorSaying('Cancelled.'))),
    );
  }

  private resultOf(outcome: Outcome, args: readonly BaseValueObject[]): BaseValueObject {
    if (outcome instanceof CellError) return operandOf(this.withHint(outcome, args));
    const cells = outcome.map((row) =>
      row.map((cell) => (cell instanceof CellError ? this.withHint(cell, args) : cell)),
    );
    const result = operandOf(cells);
    const options = args[this.declaration.parameters.length];
    noteLook(result, this.declaration, options ? gridOf(options) : [], cells);
    return result;
  }

  private withHint(error: CellError, args: readonly BaseValueObject[]): CellError {
    const refused = error.cause?.argument.split(', ') ?? [];
    for (const [i, parameter] of this.declaration.parameters.entries()) {
      if (!refused.includes(parameter.name)) continue;
      const hint = spillHint(this.calculation.model, args[i], parameter, this.subUnitId ?? '');
      if (hint) return new CellError(`${error.message} ${hint}`, error.cause);
    }
    return error;
  }

  /** What Excel settles before it calls a function: too many arguments, or an error among them. */
  private refusalOf(args: readonly BaseValueObject[]): BaseValueObject | undefined {
    const names = [...this.declaration.parameters.map(({ name }) => name), 'options'];
    if (args.length > names.length) {
      return errorSaying(`Too many arguments for ${helpOf(this.declaration).signature}.`);
    }
    for (const [i, argument] of args.entries()) {
      const error = firstErrorIn(argument);
      if (!error) continue;
      if (error.getCustomData()) return error;
      const type = error.getValue() as ErrorType;
      return errorSaying(`${names[i]}: holds the error ${type}. Correct the cell that it comes from.`, type);
    }
    return undefined;
  }
}

/** What autocomplete and the parameter help show. */
function descriptionOf(declaration: Declaration): IFunctionInfo {
  const { name, summary, arguments: parameters } = helpOf(declaration);
  const examples = exampleInputs(declaration);
  return {
    functionName: name,
    functionType: FunctionType.User,
    abstract: summary,
    description: summary,
    functionParameter: parameters.map(({ name, help, accepts, isOptional }, i) => ({
      name,
      detail: `${help} Takes ${accepts}.`,
      example: examples[i] ? spellInPlace(examples[i]) : '',
      require: isOptional ? 0 : 1,
      repeat: 0,
    })),
  };
}

export function registerFunctions(
  injector: Injector,
  declarations: readonly Declaration[],
  model: Model,
): void {
  const runtime = injector.get(IFormulaRuntimeService);
  const calculation = {
    model,
    isCancelled: () => runtime.isStopExecution(),
    cannotWait: watchForLambdas(injector),
  };
  injector.get(IDescriptionService).registerDescriptions(declarations.map(descriptionOf));
  injector
    .get(IFunctionService)
    .registerExecutors(...declarations.map((declaration) => new WorksheetFunction(declaration, calculation)));
}
