import type { VNode } from 'preact';
import { isFailure } from '../../engine/book/figures';
import type { Work } from '../../engine/work';
import { groupsOf } from '../../read/groups';
import { faultsOf, type BookFaults, type FailedTrade } from '../../sheets/models/book/faults';
import type { BookInputs } from '../../sheets/models/book/inputs';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { counted } from '../figures';
import type { CheckProps } from '../flows/formFlow';
import { correctionsOf, withoutLastCorrection, withCorrection, type Correct } from '../inputs/corrections';
import { Given } from '../inputs/readAnswers';
import { useWork } from '../useWork';
import { CurveFault } from './CurveFault';
import { bookInputsOf, creditLabel } from './inputs';
import { TradeFault } from './TradeFault';

/** Of each kind. The next come up as these are corrected. */
const MOST_SHOWN = 10;

function* checked(given: Given): Work<{ given: Given; book: BookInputs; faults: BookFaults }> {
  const book = bookInputsOf(yield* given.readAll());
  return { given, book, faults: yield* faultsOf(book) };
}

/** Trades that lack the same curve are corrected together. */
const causeOf = ({ trade, failure, index, day }: FailedTrade): string =>
  isFailure(trade.terms) || failure.argument === 'trades'
    ? `trade ${index}`
    : `${day} ${creditLabel(trade)} ${failure.problem}`;

/** The trades that cannot be marked and the curves that do not fit, each with a way to correct it. */
export function CheckStep({ inputs, answers, setAnswers }: CheckProps): VNode {
  const { value, problem, isBusy } = useWork(() => checked(new Given(inputs, answers)), [answers]);
  if (problem)
    return (
      <Message tone="error">
        {[inputs[problem.argument ?? '']?.label, problem.text].filter(Boolean).join(': ')}
      </Message>
    );
  if (!value) return <progress aria-label="Checking" />;
  const { given, book, faults } = value;
  const correct: Correct = (key, correction) => {
    // What is on show may be of inputs that have just been replaced.
    if (!isBusy) setAnswers((last) => withCorrection(last, inputs, key, correction));
  };
  const causes = [...groupsOf(faults.trades, causeOf)];
  const counts = [
    faults.trades.length > 0 && `${counted(faults.trades.length, 'trade')} cannot be marked.`,
    faults.curves.length > 0 && `${counted(faults.curves.length, 'curve')} cannot be fitted.`,
  ].filter(Boolean);
  return (
    <>
      {counts.length === 0 ? (
        <Message tone="success">Every live trade has a curve, and every curve that is needed fits.</Message>
      ) : (
        <Message tone="warning">
          {counts.join(' ')} If you go on, the totals that they belong to show no figure.
        </Message>
      )}
      {causes.slice(0, MOST_SHOWN).map(([cause, failed]) => (
        <TradeFault key={cause} failed={failed} curves={book.market.curves} given={given} correct={correct} />
      ))}
      {faults.curves.slice(0, MOST_SHOWN).map((fault) => (
        <CurveFault
          key={JSON.stringify([fault.day, fault.curve])}
          fault={fault}
          given={given}
          correct={correct}
        />
      ))}
      {Math.max(causes.length, faults.curves.length) > MOST_SHOWN && (
        <p class="hz-hint">More will show as these are corrected.</p>
      )}
      {given.rangesInUse.map(([key, { label }]) => {
        const corrections = correctionsOf(answers.ranges[key]);
        return (
          corrections.length > 0 && (
            <Message key={key} tone="info">
              {corrections.map(({ text }) => (
                <p>{text}</p>
              ))}
              <Button look="small" onClick={() => setAnswers((last) => withoutLastCorrection(last, key))}>
                Undo the last in {label}
              </Button>
            </Message>
          )
        );
      })}
    </>
  );
}
