// Runs real tools, such as xxd, od and Python, to print seeded bytes in their common formats.
// FixedBytes.from must either parse each output correctly or reject it.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { decodeTime, isValid, ulid, ulidToUUID, uuidToULID } from 'ulid';
import { hexToBigInt, numberToHex, pad } from 'viem';
import { FixedBytes } from '../dist/node.mjs';
import { newProject, run } from './support.mjs';

const folder = newProject();
const shell = (command) => run('bash', ['-o', 'pipefail', '-c', command], folder);
const seeded = (seed, length) =>
  createHash('shake256', { outputLength: length }).update(`${seed}`).digest();

/**
 * Random bytes, and bytes whose dump is easy to mistake for offsets or for hex text. The lengths are
 * around the numbers of bytes that the tools print on one line.
 */
const SAMPLES = [1, 2, 3, 4, 8, 15, 16, 17, 18, 20, 32, 33, 48, 64, 100].flatMap((length) => [
  seeded(length, length),
  Buffer.alloc(length).map((_, i) => i),
  Buffer.alloc(length).fill(1, length - 1),
  seeded(length, length).map((byte) => Buffer.from('\0\x1009af :-')[byte % 9]),
]);
SAMPLES.forEach((bytes, i) => writeFileSync(join(folder, `${i}`), bytes));

/** Returns the output of `command` for each sample. In the command, `$f` is the sample's file. */
const printed = (command) =>
  shell(`for f in {0..${SAMPLES.length - 1}}; do ${command} || exit; printf '\\0'; done`)
    .split('\0')
    .slice(0, -1);

/** Returns a function that evaluates `expression` in Python, with each sample as the bytes `b`. */
const python = (expression) => () =>
  JSON.parse(
    run(
      'python3',
      [
        '-c',
        `import json; print(json.dumps([${expression} for b in (open(str(i), 'rb').read() for i in range(${SAMPLES.length}))]))`,
      ],
      folder,
    ),
  );

/** Returns the parsed bytes as hex, or the SyntaxError if the text is rejected. */
function outcome(text) {
  try {
    return FixedBytes.from(text).toHex();
  } catch (error) {
    assert.equal(error.name, 'SyntaxError');
    return error;
  }
}

const outputsOf = (source) => (typeof source === 'string' ? printed(source) : source());
const entries = (commands, expressions = []) => [
  ...commands.map((command) => [command, command]),
  ...expressions.map((expression) => [`Python's ${expression}`, python(expression)]),
];

for (const [name, source] of entries(
  [
    'xxd -p $f',
    'xxd -p -u -c 16 $f',
    'xxd -p -c 32 $f',
    'xxd -i <$f',
    'od -An -v -tx1 $f',
    'od -An -v -tx1 -w8 $f',
    `hexdump -v -e '1/1 "%02x "' $f`,
    `hexdump -v -e '8/1 "%02X" "\\n"' $f`,
  ],
  [
    'b.hex()',
    "b.hex(' ')",
    "b.hex(':')",
    "b.hex(' ', -2)",
    "b.hex('_', -4)",
    "'[%s]' % ', '.join(map(hex, b))",
    "''.join('\\\\x%02x' % x for x in b)",
  ],
)) {
  test(`parses the output of ${name}`, () => {
    assert.deepEqual(
      outputsOf(source).map(outcome),
      SAMPLES.map((bytes) => bytes.toString('hex')),
    );
  });
}

const OD_TYPES = [
  '',
  '-tx1',
  '-tx2',
  '-tx4',
  '-tx8',
  '-tx1z',
  '-to1',
  '-tu1',
  '-tu2',
  '-c',
  '-tx1 -w4',
  '-tx4 -w4',
];

for (const command of [
  ...['', '-Ax', '-Ad'].flatMap((radix) => OD_TYPES.map((type) => `od ${radix} ${type} $f`)),
  ...['', '-C', '-x', '-d', '-b', '-v'].map((flag) => `hexdump ${flag} $f`),
  ...['', '-u', '-g1', '-g4', '-e', '-b', '-c 4', '-o 4096'].map((flag) => `xxd ${flag} $f`),
  'xxd $f | cut -c1-49',
  'hexdump -C $f | cut -c1-58',
]) {
  test(`rejects the output of ${command}, because it contains offsets`, () => {
    for (const text of printed(command))
      assert.match(outcome(text).message ?? 'read', /offset/, text);
  });
}

for (const [name, source] of entries(
  [
    'od -An -tx1 $f',
    'od -An -v -to1 $f',
    'xxd -i $f',
    'od -Ax -tx2 $f | head -n 1',
    'hexdump -C $f | head -n 1 | cut -c1-58',
    `hexdump -v -e '1/1 "%x "' $f`,
  ],
  ['repr(b)', 'str(list(b))', 'str([hex(x) for x in b])', "b.hex(' ', 4)", "b.hex('-', 2)"],
)) {
  test(`either parses the output of ${name} correctly or rejects it`, () => {
    outputsOf(source).forEach((text, i) => {
      const result = outcome(text);
      assert.ok(result instanceof Error || result === SAMPLES[i].toString('hex'), text);
    });
  });
}

test("never misreads Python's repr of any of the first 65,536 four-byte keys", () => {
  const program = "for i in range(65536): print(repr(i.to_bytes(4, 'big'))[2:-1])";
  const results = run('python3', ['-c', program], folder).split('\n').slice(0, -1).map(outcome);
  const read = results.flatMap((result, i) => (result instanceof Error ? [] : [[result, i]]));
  assert.deepEqual(
    read.filter(([result, i]) => result !== i.toString(16).padStart(8, '0')),
    [],
  );
  // Python writes 158 of the 256 byte values as \x escapes. Only keys made of those are accepted.
  assert.equal(read.length, 158 ** 2);
});

test('rejects a line of checksum output, whatever the file name is', () => {
  for (const name of ['db', '2024', 'a.b', 'de-ad', '00 11', 'notes.txt', 'ab'.repeat(32), '-']) {
    if (name !== '-') writeFileSync(join(folder, name), name);
    for (const tool of [
      'md5sum',
      'sha1sum',
      'sha256sum',
      'sha256sum -b',
      'sha512sum',
      'b2sum',
      'openssl dgst -r',
    ]) {
      const text = shell(`${tool} '${name}' </dev/null`);
      assert.match(outcome(text).message ?? 'read', /checksum/, text);
    }
  }
});

test("rejects a digest with openssl's label, and parses it once the label is removed", () => {
  const digest = createHash('sha256').update(SAMPLES[0]).digest('hex');
  for (const command of [
    'openssl dgst -sha256 0',
    'openssl dgst -sha256 -c <0',
    'sha256sum --tag 0',
  ]) {
    const text = shell(command);
    assert.match(outcome(text).message, /label/);
    assert.equal(outcome(text.split('=')[1]), digest);
  }
});

test('parses a key that openssl has wrapped over several lines', () => {
  const secret = seeded('key', 32);
  const pkcs8 = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), secret]);
  writeFileSync(join(folder, 'key'), pkcs8);
  const [, wrapped] = /priv:([^]*)pub:/.exec(
    shell('openssl pkey -inform DER -in key -text -noout'),
  );
  assert.equal(outcome(wrapped), secret.toString('hex'));
});

test('matches viem when writing and parsing quantities, and when padding on the right', () => {
  for (const bytes of [...SAMPLES, Buffer.of(0)]) {
    const [value, hex] = [FixedBytes.from(bytes), `0x${bytes.toString('hex')}`];
    const text = numberToHex(hexToBigInt(hex));
    assert.equal(value.toString('quantity'), text);
    assert.deepEqual(FixedBytes.parse(text, 'quantity', bytes.length), value);
    assert.equal(value.padEnd(100).toString('0x'), pad(hex, { dir: 'right', size: 100 }));
  }
});

test('matches the ulid package when writing and parsing ULIDs', () => {
  for (let i = 0; i < 300; i++) {
    const value = FixedBytes.from(seeded(i, 16)).shr(i % 130);
    assert.equal(value.toString('ulid'), uuidToULID(value.toString('uuid')));
    assert.ok(isValid(value.toString('ulid')));
    const text = ulid(1 + i * 1e10, () => seeded(i, 1)[0] / 256);
    const parsed = FixedBytes.parse(text.toLowerCase(), 'ulid');
    assert.equal(parsed.toString('uuid'), ulidToUUID(text).toLowerCase());
    assert.equal(parsed.slice(0, 6).toNumber(), decodeTime(text));
  }
});
