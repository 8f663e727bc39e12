// Univer's own promise waits half a second when nothing is pending, and misses a calculation that is only queued.
import { ICommandService, type Injector } from '@univerjs/core';
import {
  FormulaCalculationTriggerService,
  SetTriggerFormulaCalculationStartMutation,
} from '@univerjs/engine-formula';

interface Trigger {
  readonly _waitingCommandQueue: readonly unknown[];
  readonly _hasPendingCalculation: boolean;
  readonly _executionInProgress: boolean;
}

const POLL_MS = 10;

/** Queues a calculation at once, so that `whenCalculated` sees it. */
export function recalculate(injector: Injector): void {
  injector
    .get(ICommandService)
    .syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
}

/** Resolves once every formula shows the result of the cells as they are now. */
export async function whenCalculated(injector: Injector): Promise<void> {
  const trigger = injector.get(FormulaCalculationTriggerService) as unknown as Trigger;
  while (
    trigger._waitingCommandQueue.length > 0 ||
    trigger._hasPendingCalculation ||
    trigger._executionInProgress
  ) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
