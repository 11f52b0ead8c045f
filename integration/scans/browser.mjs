// The stores of a browser. Each function takes the manual's calls, and returns the scenario's faults.

/* global indexedDB */

import Dexie from 'dexie';
import { evaluate, findFaults } from './scenario.mjs';

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** `calls.keyRange` is a statement that declares the variable `keyRange`. */
export async function inIndexedDb(calls) {
  const opening = indexedDB.open(crypto.randomUUID());
  opening.onupgradeneeded = () => opening.result.createObjectStore('events');
  const db = await resultOf(opening);
  const openStore = () => db.transaction('events', 'readwrite').objectStore('events');
  const call = (code, range) =>
    evaluate(`(() => { ${calls.keyRange} return ${code}; })()`, { store: openStore(), ...range });

  return findFaults({
    put(keys) {
      const store = openStore();
      return Promise.all(keys.map((key) => resultOf(store.put('', key))));
    },
    async scan(range) {
      const [request, keys] = [call(calls.scan[0], range), []];
      while (keys.length < range.limit && (await resultOf(request))) {
        keys.push(request.result.key);
        request.result.continue();
      }
      return keys;
    },
    remove: (range) => resultOf(call(calls.remove[0], range)),
  });
}

export function inDexie({ scan: [forward, toReverse], remove: [remove] }) {
  const db = new Dexie(crypto.randomUUID());
  db.version(1).stores({ events: '' });
  const table = db.table('events');
  return findFaults({
    put: (keys) => table.bulkPut(Array(keys.length).fill({}), keys),
    scan: ({ limit, reverse, ...range }) =>
      evaluate(forward + (reverse ? toReverse : ''), { table, ...range })
        .limit(limit)
        .primaryKeys(),
    remove: (range) => evaluate(remove, { table, ...range }),
  });
}
