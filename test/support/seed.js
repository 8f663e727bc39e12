import fc from 'fast-check';

// Property tests draw the same cases on every run; SEED=n explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20051223) });
