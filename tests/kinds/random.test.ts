import { defineKind } from 'fixed-bytes';
import { BUILT_IN, CODEC } from '../support/kinds';
import { withoutGlobal } from '../support/globals';

/** Calls `random` with a source of randomness that returns only `byte`. */
async function randomFrom(byte, format) {
  let value;
  const use = (copy) =>
    (value = copy.defineKind('Id', 16, format === undefined ? undefined : { format }).random());
  await withoutGlobal('crypto', use, { getRandomValues: (array) => array.fill(byte) });
  return value;
}

describe.each(['uuid', 'guid'])('random() of a %s kind', (format) => {
  it('is written as a version 4 UUID', () => {
    const Id = defineKind('Id', 16, { format });
    for (let i = 0; i < 100; i++)
      expect(`${Id.random()}`).toMatch(/^\w{8}-\w{4}-4\w{3}-[89ab]\w{3}-\w{12}$/);
  });

  it('keeps the other 122 bits random', async () => {
    expect(`${await randomFrom(0, format)}`).toBe('00000000-0000-4000-8000-000000000000');
    expect(`${await randomFrom(0xff, format)}`).toBe('ffffffff-ffff-4fff-bfff-ffffffffffff');
  });
});

it.each([...BUILT_IN.filter((format) => !['uuid', 'guid'].includes(format)), CODEC, undefined])(
  'random() keeps all its random bits in the format %j',
  async (format) => expect((await randomFrom(0xff, format)).toHex()).toBe('ff'.repeat(16)),
);
