import { scenario } from "./support/scenario.js";

scenario(
  "random sequences of calls agree with a model and with the kernel",
  { linux: true },
  ({ s, assert, require, runtime, kernelSet, kernelAction }) => {
    const fc = require("fast-check");
    // Their default action is to do nothing, but for the real-time one, which starts out ignored.
    const signums = [s.SIGURG, s.SIGCONT, s.SIGRTMIN + 3];
    const realtime = signums[2];
    s.signal(realtime, s.SIG_IGN);
    const initial = signums.map(kernelAction);
    const verbs = ["subscribe", "close", "handle", "ignore", "default", "block", "unblock", "raise", "raise"];
    const steps = fc.array(fc.tuple(fc.constantFrom(...verbs), fc.constantFrom(...signums), fc.nat(3)), {
      minLength: 10,
      maxLength: 40,
    });

    fc.assert(
      fc.property(steps, (sequence) => {
        const models = new Map(
          signums.map((n) => [n, { disposition: s.getsignal(n), subscribers: [], blocked: false, pending: 0 }]),
        );
        const [calls, expected] = [[], []];
        const makeHandler = (id) => Object.assign(() => calls.push(id), { id });
        try {
          for (const [id, [verb, signum, pick]] of sequence.entries()) {
            const model = models.get(signum);
            const set = (disposition) => {
              assert.equal(s.signal(signum, disposition), model.disposition);
              model.disposition = disposition;
              if (disposition === s.SIG_IGN && model.subscribers.length === 0) model.pending = 0;
            };
            if (verb === "subscribe") model.subscribers.push({ id, ...s.on(signum, makeHandler(id)) });
            if (verb === "close") model.subscribers.splice(pick % model.subscribers.length, 1)[0]?.close();
            if (verb === "handle") set(makeHandler(id));
            if (verb === "ignore") set(s.SIG_IGN);
            if (verb === "default") set(signum === realtime ? s.SIG_IGN : s.SIG_DFL);
            if (verb === "block" || verb === "unblock") {
              const old = s.sigprocmask(verb === "block" ? s.SIG_BLOCK : s.SIG_UNBLOCK, signum);
              assert.deepEqual(old, new Set(signums.filter((n) => models.get(n).blocked)));
              model.blocked = verb === "block";
            }
            if (verb === "raise") {
              s.raiseSignal(signum);
              model.pending = signum === realtime ? model.pending + 1 : 1;
            }
            const takers = [model.disposition, ...model.subscribers].filter((taker) => taker.id !== undefined);
            for (; !model.blocked && model.pending > 0; model.pending--)
              expected.push(...takers.map((taker) => taker.id));

            assert.deepEqual(calls, expected);
            assert.equal(s.getsignal(signum), model.disposition);
            assert.deepEqual(s.sigpending(), new Set(signums.filter((n) => models.get(n).pending > 0)));
            const isCaught = takers.length > 0 || model.blocked;
            // On Node every thread masks a real-time signal, and sigwire reads it from the kernel.
            const isMasked = model.blocked || (isCaught && signum === realtime && runtime === "node");
            assert.deepEqual(
              ["SigCgt", "SigIgn", "SigBlk"].map((field) => kernelSet(field).includes(signum)),
              [isCaught, !isCaught && model.disposition === s.SIG_IGN, isMasked],
            );
          }
        } finally {
          for (const [signum, { subscribers }] of models) {
            for (const { close } of subscribers) close();
            s.signal(signum, signum === realtime ? s.SIG_IGN : s.SIG_DFL);
          }
          s.sigprocmask(s.SIG_SETMASK, []);
        }
        assert.deepEqual(signums.map(kernelAction), initial);
      }),
      { seed: 20261221, numRuns: 100 },
    );
  },
);
