// Seeded operands, in the form that each contender holds them.

import { createCipheriv } from 'node:crypto';
import { base58 } from '@scure/base';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesSet,
  bigEndian,
  defineKind,
  sorted,
} from 'fixed-bytes';

/** The same bytes for the same seed, on every machine: an AES-CTR key stream. */
export function seededBytes(seed, length) {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16));
  const bytes = Buffer.alloc(length);
  // Encrypt in chunks, so that generating the bytes does not raise the peak memory use.
  for (let at = 0; at < length; at += 2 ** 20)
    bytes.set(cipher.update(bytes.subarray(at, at + 2 ** 20)), at);
  return bytes;
}

/** Returns `count` ids, with functions that convert them to each form. `shape` may modify each id in place. */
export function pool(seed, count, width, shape) {
  const all = seededBytes(seed, count * width);
  const buffers = Array.from({ length: count }, (_, i) => all.subarray(i * width, (i + 1) * width));
  if (shape) buffers.forEach(shape);
  return {
    packed: all,
    buffers,
    values: () => buffers.map((buffer) => FixedBytes.from(buffer)),
    arrays: () => buffers.map((buffer) => new Uint8Array(buffer)),
    hexes: () => buffers.map((buffer) => buffer.toString('hex')),
    bigints: () => buffers.map((buffer) => BigInt(`0x${buffer.toString('hex')}`)),
  };
}

export const sharedPrefix = (buffer) => buffer.fill(0xab, 0, 12);

/** Writes a random timestamp within one hour, and the version and variant bits of a UUIDv7. */
export function likeUuidV7(buffer) {
  buffer.writeUIntBE(1_790_000_000_000 + (buffer.readUInt32BE(0) % 3_600_000), 0, 6);
  buffer[6] = 0x70 | (buffer[6] & 0x0f);
  buffer[8] = 0x80 | (buffer[8] & 0x3f);
}

const KINDS = [
  [16, 'uuid'],
  [16, 'uuid'],
  [16, 'ulid'],
  [16, 'guid'],
  [32, '0x'],
  [20, '0x'],
  [32, 'hex'],
  [12, 'hex'],
  [8, 'I'],
  [32, 'quantity'],
  [24, 'base64url'],
  [32, base58],
].map(([width, format], i) => defineKind(`Kind${i}`, width, { format }));

function useKinds(round) {
  const ids = KINDS.map((Kind) => Kind.from(`${Kind.from(seededBytes(round, Kind.length))}`));
  const set = new FixedBytesSet(ids);
  return ids.reduce((kept, a, i) => {
    const b = a
      .xor(round & 0xff)
      .wrappingAdd(a)
      .shr(i)
      .and(a)
      .or(a)
      .sub(0)
      .shl(3)
      .not();
    const { validate } = KINDS[i]['~standard'];
    kept +=
      a.compareTo(b) + FixedBytes.compare(a, b) + a.equals(b) + a.equals(b.toJSON()) + set.has(b);
    return kept + b.toHex().length + b.toBytes().length + validate(`${b}!`).issues.length;
  }, sorted(set).length);
}

const KINDS_WITH_FIELDS = [
  { user: KINDS[0], score: { bits: 32, signed: 'sortable', descending: true } },
  { flags: 3, owner: KINDS[5], amount: 93 },
  { day: 16, shard: 12, serial: 36, parent: KINDS[8] },
].map((fields, i) => defineKind(`Key${i}`, [20, 32, 16][i], { fields }));

const useFields = (round) =>
  KINDS_WITH_FIELDS.reduce(
    (kept, Key) => kept + Key.pack(Key.unpack(seededBytes(round, Key.length))).length,
    0,
  );

/** Runs the library on many widths, input types and kinds, so that V8 does not specialise it for one row. */
export function warmUp(rounds) {
  const inputs = [0, 1, 4, 16, 20, 32, 33, 64, 100, 600].flatMap((width) => {
    const buffer = seededBytes(width, width);
    const hex = buffer.toString('hex');
    const value = FixedBytes.from(buffer);
    return [buffer, new Uint8Array(buffer), [...buffer], hex, `0x${hex}`, value, value.toString()];
  });
  let kept = 0;
  for (let round = 0; round < rounds; round++) {
    const set = new FixedBytesSet(inputs);
    inputs.forEach((input, i) => {
      const a = FixedBytes.from(input);
      const b = inputs[(i * 11 + round) % inputs.length];
      const mixed = a.xor(b).wrappingAdd(b).shr(i).and(a).or(b).add(round).wrappingSub(5n).shl(3);
      kept += mixed.toHex().length + mixed.toBytes().length + mixed.popCount() + set.has(b);
      kept += a.compareTo(b) + FixedBytes.compare(a, mixed) + a.equals(b) + a.compareTo(i);
      kept += bigEndian.xor(input, b).length;
    });
    for (const width of [1, 4, 20, 32, 33]) {
      const index = FixedBytesIndex.fromBytes(seededBytes(round, width * 60), width);
      kept +=
        inputs.filter((input) => index.has(input)).length + index.nearest(index.at(0), 3).length;
    }
    kept += useKinds(round) + useFields(round);
    kept += sorted(set).length + sorted(inputs, { order: 'bytes', descending: true }).length;
  }
  return kept;
}
