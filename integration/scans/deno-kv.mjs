// Runs the scenario in Deno KV, and prints its faults. The argument is the manual's calls, as JSON.

/* global Deno */

import { evaluate, findFaults } from './scenario.mjs';

const calls = JSON.parse(Deno.args[0]);
const db = await Deno.openKv(':memory:');
const list = (range) => Array.fromAsync(evaluate(calls.scan[0], { db, ...range }));

const faults = await findFaults({
  put: (keys) => Promise.all(keys.map((key) => db.set(['events', key], ''))),
  scan: async (range) => (await list(range)).map(({ key }) => key[1]),
  async remove(range) {
    for (const entry of await list({ ...range, limit: undefined, reverse: false }))
      await evaluate(calls.remove[0], { db, entry });
  },
});
console.log(JSON.stringify(faults));
db.close();
