// Univer shows the tip only while the caret is in a token of the formula, and a space after a comma is in none.
import type { Injector } from '@univerjs/core';

interface PromptService {
  getCurrentSequenceNodeByIndex(index: number): unknown;
}

interface Registry {
  readonly dependencyCollection: { readonly dependencyMap: Map<Parameters<Injector['get']>[0], unknown> };
}

/** Univer does not export its identifier. */
const PROMPT_SERVICE = 'formula-ui.prompt-service';

export function keepArgumentTip(injector: Injector): void {
  const identifiers = (injector as unknown as Registry).dependencyCollection.dependencyMap.keys();
  const identifier = [...identifiers].find((each) => String(each) === PROMPT_SERVICE);
  if (!identifier) return;
  const prompts = injector.get(identifier) as PromptService;
  const tokenAt = prompts.getCurrentSequenceNodeByIndex.bind(prompts);
  prompts.getCurrentSequenceNodeByIndex = (index) => tokenAt(index) ?? ' ';
}
