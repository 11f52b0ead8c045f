// Defines the shapes of row that several sections use. A row's contenders are the functions that are
// timed, and each of them maps a pool of ids to an array of results.

import { pool, sharedPrefix } from './pools.mjs';

export const MIB = 2 ** 20;
export const MILLION = 1_000_000;

/** Defines a row for one operation. `contenders` receives two pools of operands and the width. */
export function operationRow(name, width, contenders, { targets, shape } = {}) {
  const count = width < MIB ? 1024 : 2;
  return {
    name: `${name}, ${width < MIB ? `${width} B` : '1 MiB'}`,
    targets,
    setUp: () => ({
      count,
      ...contenders(pool(1, count, width, shape), pool(2, count, width, shape), width),
    }),
  };
}

/** Defines rows for a job on a million ids, and on a tenth of that to show how its cost grows. */
export function jobRows(name, contenders, { target, width = 32, shape } = {}) {
  return [MILLION, 100_000].map((count, i) => ({
    name: `${name}, ${i === 0 ? '1M' : '100k'}`,
    targets: i === 0 && target ? [target] : undefined,
    whole: true,
    setUp: (scale) => ({ count: 1, ...contenders(pool(3, count * scale, width, shape)) }),
  }));
}

/** Defines a row for `FixedBytesIndex`. `contenders` receives a million ids and their width. */
export const indexRow = (name, contenders, { target, width = 32, shape } = {}) => ({
  name: `index ${name}, 1M`,
  targets: target && [target],
  whole: true,
  setUp: (scale) => ({ count: 1, ...contenders(pool(3, MILLION * scale, width, shape), width) }),
});

/** The text to add to a row's name, and the shape of its ids. */
export const WITH_AND_WITHOUT_PREFIX = [
  ['', undefined],
  [' with 12 shared bytes', sharedPrefix],
];
