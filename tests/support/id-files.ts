import { hex, seededBytes } from './plain';

const uuid = (seed) =>
  hex(seededBytes(seed, 16)).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** The ids that replace the placeholders, such as `{A}`, in `id-files.json`. */
const IDS = {
  A: hex(seededBytes(1, 20)),
  B: hex(seededBytes(2, 20)),
  C: hex(seededBytes(3, 20)),
  U: uuid(4),
  V: uuid(5),
};

export const withIds = (text) => text.replace(/\{([ABCUV])\}/g, (_, letter) => IDS[letter]);
export const sortedIds = (letters) =>
  [...letters].map((letter) => IDS[letter].replaceAll('-', '')).sort();

/** Yields `bytes` in chunks of `size` bytes. Every chunk is a view of the same reused buffer. */
export function* inPieces(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const piece = bytes.subarray(at, at + size);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}
