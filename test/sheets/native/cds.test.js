import { recalculate } from '../../support/libreOffice';
import { describeWithLibreOffice } from '../../support/programs';
import { argumentsOf, CDS_CALLS } from './cdsCalls';
import { expectAsAddIn, liveCall } from './support';

/** A ticket's amounts are on 10 million. */
const toleranceOf = (name) => ({ abs: name === 'CDS.TICKET' ? 1e-5 : 1e-9, rel: 0 });

test.each(CDS_CALLS)('%s on %s rates, dated %s, with "%s" follows its inputs', (...call) => {
  const [name] = call;
  const [first, ...others] = argumentsOf(call, Number(process.env.RETYPINGS ?? 5));
  const live = liveCall(name, first);
  expectAsAddIn(live.resultIn(live.plan), name, first, toleranceOf(name));
  for (const args of others) expectAsAddIn(live.resultWith(args), name, args, toleranceOf(name));
});

describeWithLibreOffice('in LibreOffice', () => {
  test('every retyped call gives what the add-in does', async () => {
    const trials = CDS_CALLS.flatMap((call, i) => {
      const [first, ...others] = argumentsOf(call, Number(process.env.RETYPINGS ?? 1));
      const live = liveCall(call[0], first);
      return others.map((args, j) => ({
        name: call[0],
        args,
        live,
        plan: { ...live.retyped(args), name: `S${i}_${j}` },
      }));
    });
    const plans = await recalculate(trials.map(({ plan }) => plan));
    trials.forEach(({ name, args, live }, i) =>
      expectAsAddIn(live.resultIn(plans[i]), name, args, toleranceOf(name)),
    );
  }, 600_000);
});
