import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Credit, QuotedCurve } from '../../engine/book/types';
import { TRADES, type TradeList } from '../../read/schemas/trades';
import { withCell } from '../../read/withCell';
import { capitalised } from '../../read/wording';
import type { FailedTrade } from '../../sheets/models/book/faults';
import { Button } from '../components/Button';
import { SelectField, TextField } from '../components/fields';
import type { Correct } from '../inputs/corrections';
import type { Given } from '../inputs/readAnswers';
import { creditLabel } from './inputs';

interface Props {
  /** All for one cause. */
  readonly failed: readonly FailedTrade[];
  readonly curves: readonly QuotedCurve[];
  readonly given: Given;
  readonly correct: Correct;
}

function CurvePicker({ failed: [{ trade }], curves, correct }: Props): VNode {
  const [picked, setPicked] = useState<string>();
  const offered = curves.filter(
    ({ name, currency }) => name && (!currency || !trade.currency || currency === trade.currency),
  );
  const byLabel = new Map(offered.map((curve) => [creditLabel(curve), curve]));
  const chosen = byLabel.get(picked ?? '');
  function use({ name, nameKeys, tier, tierCode, clause, currency = trade.currency }: Credit): void {
    const credit = { name, nameKeys, tier, tierCode, clause, currency };
    correct<TradeList>('trades', {
      text: `Trades on ${creditLabel(trade)} take the curve of ${creditLabel(credit)}.`,
      amend: (list) => ({
        ...list,
        trades: list.trades.map((each) =>
          creditLabel(each) === creditLabel(trade) ? { ...each, ...credit } : each,
        ),
      }),
    });
  }
  return (
    <>
      <SelectField
        label="Curve to use"
        value={picked}
        choices={[...byLabel.keys()].sort().map((label) => ({ value: label, label }))}
        onChange={setPicked}
      />
      <Button look="small" isUnavailable={!chosen} onClick={() => chosen && use(chosen)}>
        Use this curve
      </Button>
    </>
  );
}

function CellEditor({ cell, given, correct }: Props & { cell: string }): VNode {
  const [text, setText] = useState('');
  const sheet = given.table(TRADES).settled.find(({ key }) => key === 'sheet')?.answer;
  const apply = (): void =>
    correct('trades', {
      text: `${cell} of the trades is read as "${text.trim()}".`,
      source: withCell(given.request('trades').source, cell, text, sheet),
    });
  return (
    <>
      <TextField
        label={`Read ${cell} as`}
        hint="In the column’s own unit. Your cells and files stay as they are."
        value={text}
        onChange={setText}
      />
      <Button look="small" isUnavailable={!text.trim()} onClick={apply}>
        Correct the trade
      </Button>
    </>
  );
}

/** Trades that cannot be marked. One that has no curve can be given one, and a bad cell retyped. */
export function TradeFault(props: Props): VNode {
  const { failed, given } = props;
  const [{ trade, failure, index, day }] = failed;
  // A trade that was read, and is itself at fault, has a bad maturity.
  const cell =
    failure.argument === 'trades' && (failure.details.cell ?? given.table(TRADES).sources?.[index].maturity);
  return (
    <fieldset class="hz-stack hz-tight">
      <legend>
        Trade {trade.id}
        {failed.length > 1 && ` and ${failed.length - 1} more`}: {trade.name}
      </legend>
      <p class="hz-problem">
        {day === 'before' && 'On the earlier day: '}
        {failure.argument.startsWith('discount')
          ? `The table of rates ${failure.fault}`
          : capitalised(failure.fault)}
      </p>
      {failure.argument === 'quotes' && <CurvePicker {...props} />}
      {cell && <CellEditor key={cell} {...props} cell={cell} />}
    </fieldset>
  );
}
