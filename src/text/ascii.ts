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
export function stringFromAscii(codes: Uint8Array): string {
  return decoder ? decoder.decode(codes) : stringFromCodeUnits(codes);
}

/** A character for each element, whatever its value. */
export function stringFromCodeUnits(units: Uint8Array | Uint16Array): string {
  const parts: string[] = [];
  for (let i = 0; i < units.length; i += CODES_PER_CALL) {
    const part = units.subarray(i, i + CODES_PER_CALL) as unknown as number[];
    parts.push(String.fromCharCode.apply(null, part));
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
export function byteDigitTable(radix: number, width: number, upper: boolean): Uint8Array {
  let text = '';
  for (let byte = 0; byte < 256; byte++) text += byte.toString(radix).padStart(width, '0');
  return Uint8Array.from(upper ? text.toUpperCase() : text, (digit) => digit.charCodeAt(0));
}
