import { expect as jestExpect } from '@jest/globals';
import { assert, expect } from 'vitest';
import { id, ids, optional, other } from './ids.js';

expect(id).not.toBe(other); // reported: assertion
expect(ids, 'a message').not.toContain(id); // reported: assertion
expect.soft(id).not.toBe(other); // reported: assertion
expect(Promise.resolve(id)).resolves.not.toBe(other); // reported: assertion
assert.notStrictEqual(id, other); // reported: assertion
assert.notEqual(id, other); // reported: assertion
jestExpect(id).not.toBe(other); // reported: assertion
jestExpect(ids).not.toContain(id); // reported: assertion

expect(id).toBe(other);
expect(id).not.toEqual(other);
expect(ids).not.toContainEqual(id);
expect(optional).not.toBe(undefined);
assert.notDeepEqual(id, other);
jestExpect(id).not.toEqual(other);
