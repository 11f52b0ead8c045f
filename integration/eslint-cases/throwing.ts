import { expect as jestExpect } from '@jest/globals';
import * as chai from 'chai';
import 'chai/register-should.js';
import { assert, expect } from 'vitest';
import { plain } from './ids.js';

// prettier-ignore
{
  jestExpect(() => { plain.sub(1); }).toThrow();
  expect(() => { plain.sub(1); }).toThrowError(RangeError);
  expect.soft(() => { plain.sub(1); }, 'a message').toThrowErrorMatchingInlineSnapshot();
  await expect(async () => { plain.sub(1); }).rejects.toThrow();
  assert.throws(() => { plain.sub(1); });

  chai.expect(() => { plain.sub(1); }).to.throw(RangeError);
  chai.expect(() => { plain.sub(1); }).to.be.a('function').that.throws();
  chai.expect(() => { plain.sub(1); }).to.Throw();
  chai.assert.throw(() => { plain.sub(1); });
  chai.should().Throw(() => { plain.sub(1); });
  (() => { plain.sub(1); }).should.throw();

  chai.expect(() => { plain.sub(1); }).to.be.a('function'); // reported: unusedValue
  chai.assert.isFunction(() => { plain.sub(1); }); // reported: unusedValue
}
