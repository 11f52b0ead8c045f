// A Cloudflare Worker that fills collections while it loads, when randomness is forbidden.

import { FixedBytes, FixedBytesMap, FixedBytesSet } from 'fixed-bytes';
import { runSuite } from './portable-suite.mjs';

let draws = 0;
const draw = crypto.getRandomValues.bind(crypto);
crypto.getRandomValues = (target) => {
  draw(target);
  draws++;
};

const ids = Array.from({ length: 1000 }, (_, i) => FixedBytes.fromBigInt(i, 4));
const set = new FixedBytesSet(ids);
const map = new FixedBytesMap(ids.map((id, i) => [id, i]));
const drawsAtLoad = draws;

export default {
  async fetch() {
    const found = ids.filter((id, i) => set.has(id) && map.get(id) === i).length;
    return Response.json({ drawsAtLoad, found, draws, suite: await runSuite() });
  },
};
