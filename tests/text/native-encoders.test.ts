import { freshCopy, withoutGlobal } from '../support/globals';
import { seededBytes } from '../support/plain';

const bytes = seededBytes(1, 100);
const buffer = Buffer.from(bytes);
const FORMATS = ['hex', 'base64', 'base64url'] as const;
const expected = FORMATS.map((format) => buffer.toString(format));
const writeAll = (copy) => FORMATS.map((format) => copy.FixedBytes.from(bytes).toString(format));

const toHex = jest.fn(() => buffer.toString('hex'));
const toBase64 = jest.fn(({ alphabet, omitPadding }) =>
  buffer.toString(alphabet).replace(/=*$/, omitPadding ? '' : '=='),
);

// A bound function prints as native code and has no prototype, like a real built-in method.
beforeAll(() =>
  Object.assign(Uint8Array.prototype, { toHex: toHex.bind(null), toBase64: toBase64.bind(null) }),
);
afterAll(() =>
  ['toHex', 'toBase64'].forEach((name) => Reflect.deleteProperty(Uint8Array.prototype, name)),
);
afterEach(() => jest.clearAllMocks());

describe('writing a long value', () => {
  it("uses Uint8Array's own encoders on a platform without Buffer", async () => {
    await withoutGlobal('Buffer', (copy) => expect(writeAll(copy)).toEqual(expected));
    expect([toHex.mock.calls.length, toBase64.mock.calls.length]).toEqual([1, 2]);
  });

  it('prefers Buffer, which is faster', async () => {
    expect(writeAll(await freshCopy())).toEqual(expected);
    expect([toHex.mock.calls, toBase64.mock.calls]).toEqual([[], []]);
  });
});
