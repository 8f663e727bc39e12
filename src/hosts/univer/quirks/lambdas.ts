// Univer cannot wait for a result inside a LAMBDA: a function that may give a promise stops all calculation there.
import type { Injector } from '@univerjs/core';
import { Interpreter } from '@univerjs/engine-formula';

/** Gives a test of whether the formula being calculated needs its results at once. */
export function watchForLambdas(injector: Injector): () => boolean {
  const interpreter = injector.get(Interpreter);
  const executeAtOnce = interpreter.execute.bind(interpreter);
  const mayWait = interpreter.checkAsyncNode.bind(interpreter);
  let depth = 0;
  // It asks this of whole formulas, and of a lambda's body.
  interpreter.checkAsyncNode = (node) => !node?.getParent() && mayWait(node);
  interpreter.execute = (formula) => {
    depth++;
    try {
      return executeAtOnce(formula);
    } finally {
      depth--;
    }
  };
  return () => depth > 0;
}
