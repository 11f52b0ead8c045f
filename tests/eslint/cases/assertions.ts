import assert, { notStrictEqual as differs } from 'node:assert';
import strict from 'node:assert/strict';
import { FixedBytesSet } from 'fixed-bytes';
import * as the from './ids.js';
import { id, ids, optional, other } from './ids.js';

expect(id).not.toBe(other); // reported: assertion
expect(optional).not.toBe(id); // reported: assertion
expect(ids).not.toContain(id); // reported: assertion
expect(ids).not.toContain(the.anything); // reported: assertion
expect(new FixedBytesSet(ids)).not.toContain(id); // reported: assertion
expect(Promise.resolve(id)).resolves.not.toBe(other); // reported: assertion
expect(Promise.resolve(ids)).resolves.not.toContain(other); // reported: assertion

assert.notStrictEqual(id, other); // reported: assertion
assert.notEqual(id, optional, 'a message'); // reported: assertion
assert.strict.notEqual(id, other); // reported: assertion
strict.notEqual(id, other); // reported: assertion
differs(id, other); // reported: assertion

expect(id).toBe(other);
expect(ids).toContain(id);
expect(id).not.toEqual(other);
expect(ids).not.toContainEqual(id);
expect(optional).not.toBe(undefined);
expect(the.sparseIds).not.toContain(undefined);
expect(the.names).not.toContain(the.anything);
expect(the.anything).not.toBe(id);
expect(the.anything).not.toContain(id);
expect(the.user).not.toBe(the.optionalUser);
expect(String(id)).not.toBe(String(other));
expect(id).not.toBeNull();
assert.notStrictEqual(optional, undefined);
assert.notDeepStrictEqual(id, other);
assert.ok(!id.equals(other));
assert.strictEqual(id, other);

export function anotherLibrary(expect: (a: unknown) => { not: { toBe(b: unknown): void } }) {
  expect(id).not.toBe(other);
}
