interface Decoder {
  decode(codes: Uint8Array): string;
}

interface Encoder {
  encodeInto?: (text: string, codes: Uint8Array) => { written: number };
}

interface Platform {
  TextEncoder?: new () => Encoder;
  TextDecoder?: new () => Decoder;
}

/** Far below any engine's limit on the arguments of one call. */
const CODES_PER_CALL = 4096;

const { TextDecoder, TextEncoder } = globalThis as Platform;
const decoder = TextDecoder && new TextDecoder();
const encoder = TextEncoder && new TextEncoder();

/** Makes a flat string of ASCII codes. One built with `+=` is a rope that holds far more memory. */
export function asciiText(codes: Uint8Array): string {
  if (decoder) return decoder.decode(codes);
  const parts: string[] = [];
  for (let i = 0; i < codes.length; i += CODES_PER_CALL) {
    parts.push(String.fromCharCode(...codes.subarray(i, i + CODES_PER_CALL)));
  }
  return parts.join('');
}

/**
 * Copies text that fits into `codes`, and says whether it can be ASCII. If it is not, and this
 * still says so, one of the codes is above 127. One call of the platform's beats `charCodeAt`.
 */
export function writeAscii(text: string, codes: Uint8Array): boolean {
  if (encoder?.encodeInto) return encoder.encodeInto(text, codes).written === text.length;
  for (let i = 0; i < text.length; i++) codes[i] = Math.min(text.charCodeAt(i), 0xff);
  return true;
}

/** The ASCII codes of every byte from 0 to 255, each written in `width` digits. */
export function spellings(radix: number, width: number, upper: boolean): Uint8Array {
  let text = '';
  for (let byte = 0; byte < 256; byte++) text += byte.toString(radix).padStart(width, '0');
  return Uint8Array.from(upper ? text.toUpperCase() : text, (digit) => digit.charCodeAt(0));
}
