// The hex that each value of a kind holds. Making it is most of what a kind adds to an operation.

import { byteDigitTable } from '../text/ascii.js';
import { encodeHex } from '../text/hex/digits.js';

/** The codes of each byte's high and low digit. */
const H = byteDigitTable(16, 2, false).filter((_, i) => i % 2 === 0);
const L = byteDigitTable(16, 2, false).filter((_, i) => i % 2 === 1);

/** At about this width, the platform's decoder, which `encodeHex` calls, catches up with `fromCharCode`. */
const SHORT = 24;

/** One reused array of codes for each short width. */
const shortCodes: (number[] | undefined)[] = [];

/**
 * The commonest widths are spelled out, which is faster again (bench: `on a kind`). Each is one call,
 * since a string joined from parts is a rope that holds far more memory.
 */
export function contentsOf(bytes: Uint8Array): string {
  if (bytes.length === 16) return hexOf16(bytes);
  if (bytes.length === 20) return hexOf20(bytes);
  if (bytes.length === 32) return hexOf32(bytes);
  return bytes.length <= SHORT ? hexOfShort(bytes) : encodeHex(bytes);
}

function hexOfShort(bytes: Uint8Array): string {
  const codes = (shortCodes[bytes.length] ??= Array.from({ length: bytes.length * 2 }, () => 0));
  for (let i = 0; i < bytes.length; i++) {
    codes[i * 2] = H[bytes[i]];
    codes[i * 2 + 1] = L[bytes[i]];
  }
  return String.fromCharCode.apply(null, codes);
}

// prettier-ignore
function hexOf16(b: Uint8Array): string {
  return String.fromCharCode(
    H[b[0]], L[b[0]], H[b[1]], L[b[1]], H[b[2]], L[b[2]], H[b[3]], L[b[3]],
    H[b[4]], L[b[4]], H[b[5]], L[b[5]], H[b[6]], L[b[6]], H[b[7]], L[b[7]],
    H[b[8]], L[b[8]], H[b[9]], L[b[9]], H[b[10]], L[b[10]], H[b[11]], L[b[11]],
    H[b[12]], L[b[12]], H[b[13]], L[b[13]], H[b[14]], L[b[14]], H[b[15]], L[b[15]],
  );
}

// prettier-ignore
function hexOf20(b: Uint8Array): string {
  return String.fromCharCode(
    H[b[0]], L[b[0]], H[b[1]], L[b[1]], H[b[2]], L[b[2]], H[b[3]], L[b[3]],
    H[b[4]], L[b[4]], H[b[5]], L[b[5]], H[b[6]], L[b[6]], H[b[7]], L[b[7]],
    H[b[8]], L[b[8]], H[b[9]], L[b[9]], H[b[10]], L[b[10]], H[b[11]], L[b[11]],
    H[b[12]], L[b[12]], H[b[13]], L[b[13]], H[b[14]], L[b[14]], H[b[15]], L[b[15]],
    H[b[16]], L[b[16]], H[b[17]], L[b[17]], H[b[18]], L[b[18]], H[b[19]], L[b[19]],
  );
}

// prettier-ignore
function hexOf32(b: Uint8Array): string {
  return String.fromCharCode(
    H[b[0]], L[b[0]], H[b[1]], L[b[1]], H[b[2]], L[b[2]], H[b[3]], L[b[3]],
    H[b[4]], L[b[4]], H[b[5]], L[b[5]], H[b[6]], L[b[6]], H[b[7]], L[b[7]],
    H[b[8]], L[b[8]], H[b[9]], L[b[9]], H[b[10]], L[b[10]], H[b[11]], L[b[11]],
    H[b[12]], L[b[12]], H[b[13]], L[b[13]], H[b[14]], L[b[14]], H[b[15]], L[b[15]],
    H[b[16]], L[b[16]], H[b[17]], L[b[17]], H[b[18]], L[b[18]], H[b[19]], L[b[19]],
    H[b[20]], L[b[20]], H[b[21]], L[b[21]], H[b[22]], L[b[22]], H[b[23]], L[b[23]],
    H[b[24]], L[b[24]], H[b[25]], L[b[25]], H[b[26]], L[b[26]], H[b[27]], L[b[27]],
    H[b[28]], L[b[28]], H[b[29]], L[b[29]], H[b[30]], L[b[30]], H[b[31]], L[b[31]],
  );
}
