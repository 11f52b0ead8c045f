import assert, { throws as fails } from 'node:assert';
import * as strict from 'node:assert/strict';
import { test as nodeTest } from 'node:test';
import { FixedBytesSet, sorted } from 'fixed-bytes';
import { ids, plain } from './ids.js';

// As in Chai, these functions are declared without a name.
declare const throws: (code: () => void) => void;
declare const should: { throw: typeof throws };
declare const withShould: { should: { be(type: string): { throw(): void } } };

// prettier-ignore
{
  expect(() => { plain.sub(1); }).toThrow();
  expect(function () { if (ids.length > 0) plain.sub(1); }).toThrow(RangeError);
  expect(() => { sorted(ids); new FixedBytesSet().union(ids); }).toThrowErrorMatchingSnapshot();
  expect((() => { plain.sub(1); }) as () => void)!['toThrow']();
  expect(() => { plain.sub(1); }).not.toThrow();
  expect(() => { ids.forEach((id) => { id.sub(1); }); }).toThrow();
  await expect(async () => { plain.sub(1); }).rejects.toBeInstanceOf(RangeError);
  await expect((async () => { plain.sub(1); })()).rejects.toThrow();

  assert.throws(() => { plain.sub(1); }, RangeError);
  assert.doesNotThrow(() => { plain.sub(1); });
  await assert.rejects(async () => { plain.sub(1); });
  await assert.doesNotReject(async () => { plain.sub(1); });
  strict.throws(() => { plain.sub(1); });
  fails(() => { plain.sub(1); });
  nodeTest('throws', (t) => { t.assert.throws(() => { plain.sub(1); }); });

  throws(() => { plain.sub(1); });
  should.throw!(() => { plain.sub(1); });
  ((() => { plain.sub(1); }) as unknown as typeof withShould).should.be('function').throw();

  const act = () => { plain.sub(1); };
  expect(act).toThrow();
  function subtract(amount = 1) { plain.sub(amount); }
  assert.throws(subtract);

  const alsoCalled = () => { plain.sub(1); }; // reported: unusedValue
  expect(alsoCalled).toThrow();
  alsoCalled();
  function neverCalled() { plain.sub(1); } // reported: unusedValue
  expect(() => { plain.sub(1); }).toBeDefined(); // reported: unusedValue
  expect(() => { return () => { plain.sub(1); }; }).toThrow(); // reported: unusedValue
  assert.throws(act, () => { plain.sub(1); return true; }); // reported: unusedValue
  ids.forEach((id) => { id.sub(1); }); // reported: unusedValue
  it('throws', () => {
    plain.sub(1); // reported: unusedValue
    expect(act).toThrow();
  });
}
