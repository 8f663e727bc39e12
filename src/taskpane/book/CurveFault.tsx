import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Quote, QuotedCurve } from '../../engine/book/types';
import { numberOfTerm, termText, type Term } from '../../engine/dates/term';
import type { ValueType } from '../../read/context';
import type { BookQuotes } from '../../read/schemas/bookQuotes';
import { readTyped } from '../../read/typed';
import { spread, upfront } from '../../read/values/decimals';
import { recovery } from '../../read/values/recovery';
import type { UnfittedCurve } from '../../sheets/models/book/faults';
import type { SourcedCurve } from '../../sheets/models/book/inputs';
import { Button } from '../components/Button';
import { TextField } from '../components/fields';
import type { Correct } from '../inputs/corrections';
import { fieldText } from '../inputs/fieldText';
import { FixButtons } from '../inputs/FixButtons';
import type { Given } from '../inputs/readAnswers';
import { attempt, type Attempt } from '../problem';
import { creditLabel, DAYS, formatOfQuote, KIND_WORDS } from './inputs';

/** The most empty fields that are offered for a curve whose quotes could not be read. */
const MOST_TENORS = 15;

/** A quote to retype. It has no value where the source's could not be read. */
type Slot = Omit<Quote, 'value'> & { readonly value?: number };

function slotsOf({ quotes, problem }: QuotedCurve, buckets: readonly Term[]): Slot[] {
  const { kind = 'par', coupon }: Partial<Quote> = quotes[0] ?? {};
  const isQuoted = (term: Term): boolean => quotes.some(({ bucket }) => termText(bucket) === termText(term));
  const gaps = problem ? buckets.filter((term) => !isQuoted(term)).slice(0, MOST_TENORS) : [];
  return [...quotes, ...gaps.map((term) => ({ term, bucket: term, kind, coupon }))].sort(
    (a, b) => numberOfTerm(a.bucket) - numberOfTerm(b.bucket),
  );
}

const read = (text: string, type: ValueType<number>): Attempt<number | undefined> =>
  attempt(() => (text.trim() ? readTyped(text, { argument: 'quotes', type }).value : undefined));

/** A curve that does not fit, with its quotes and recovery to retype. */
export function CurveFault({
  fault,
  given,
  correct,
}: {
  fault: UnfittedCurve;
  given: Given;
  correct: Correct;
}): VNode {
  const { day, curve, problem, remedy } = fault;
  const name = `${creditLabel(curve)}${day === 'before' ? ', on the earlier day' : ''}`;
  const slots = slotsOf(curve, given.table(DAYS[day].quoteSchema).buckets);
  const fields = [
    ...slots.map(({ bucket, kind, value }) => ({
      label: `${termText(bucket)} ${KIND_WORDS[kind]}`,
      type: kind === 'upfront' ? upfront : spread,
      initial: value === undefined ? '' : fieldText(value, formatOfQuote(kind)),
    })),
    {
      label: 'Recovery',
      type: recovery,
      initial: curve.recovery === undefined ? '' : fieldText(curve.recovery, 'probability'),
    },
  ];
  const [texts, setTexts] = useState(fields.map(({ initial }) => initial));
  const typed = fields.map(({ type }, i) => read(texts[i], type));
  const changes = fields.flatMap(({ label, initial }, i) =>
    texts[i].trim() === initial ? [] : [`${label} ${texts[i].trim() || 'dropped'}`],
  );

  function refit(): void {
    const quotes = slots.flatMap((slot, i) => {
      const { value } = typed[i];
      return value === undefined ? [] : [{ ...slot, value }];
    });
    const { sources = [], couponSources, recoverySource }: SourcedCurve = curve;
    const placeOf = ({ term, kind }: Slot): number =>
      curve.quotes.findIndex((quote) => quote.kind === kind && termText(quote.term) === termText(term));
    const addresses = [...slots.map((slot) => sources[placeOf(slot)]), recoverySource];
    const retyped = {
      quotes,
      sources: quotes.map((quote) => sources[placeOf(quote)] ?? ''),
      couponSources: quotes.map((quote) => couponSources?.[placeOf(quote)]),
      recovery: typed[slots.length].value,
      problem: quotes.length === 0 ? 'It has no quotes left.' : undefined,
    };
    correct<BookQuotes>(DAYS[day].quotes, {
      text: `${name}: ${changes.join(', ') || 'only the quotes that could be read'}.`,
      amends: addresses.flatMap((address, i) =>
        texts[i].trim() === fields[i].initial ? [] : (address?.split(',') ?? []),
      ),
      amend: (table) => ({
        ...table,
        curves: table.curves.map((each) =>
          creditLabel(each) === creditLabel(curve) ? { ...each, ...retyped } : each,
        ),
      }),
    });
  }

  const canRefit =
    typed.every((each) => !each.problem) && (changes.length > 0 || curve.problem !== undefined);
  return (
    <fieldset class="hz-stack hz-tight">
      <legend>Curve: {name}</legend>
      <p class="hz-problem">{problem}</p>
      <FixButtons remedy={remedy} />
      <div class="hz-pair">
        {fields.map(({ label }, i) => (
          <TextField
            key={label}
            label={label}
            value={texts[i]}
            problem={typed[i].problem?.text}
            onChange={(text) => setTexts((last) => last.map((each, j) => (j === i ? text : each)))}
          />
        ))}
      </div>
      <p class="hz-hint">Empty a quote to drop it.</p>
      <Button look="small" isUnavailable={!canRefit} onClick={refit}>
        Refit
      </Button>
    </fieldset>
  );
}
