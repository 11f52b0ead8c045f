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

const portable: Decoder = {
  decode(codes) {
    const parts: string[] = [];
    for (let i = 0; i < codes.length; i += CODES_PER_CALL) {
      parts.push(String.fromCharCode(...codes.subarray(i, i + CODES_PER_CALL)));
    }
    return parts.join('');
  },
};

const { TextDecoder, TextEncoder } = globalThis as Platform;
const decoder = TextDecoder === undefined ? portable : new TextDecoder();
const encoder = TextEncoder === undefined ? {} : new TextEncoder();

/** Makes a flat string of ASCII codes. One built with `+=` is a rope that holds far more memory. */
export function asciiText(codes: Uint8Array): string {
  return decoder.decode(codes);
}

/** Copies text into `codes` as UTF-8, where the platform can, and says how many bytes it wrote. */
export function writeUtf8(text: string, codes: Uint8Array): number | undefined {
  return encoder.encodeInto?.(text, codes).written;
}

/** The ASCII codes of every byte from 0 to 255, each written in `width` digits. */
export function spellings(radix: number, width: number, upper: boolean): Uint8Array {
  let text = '';
  for (let byte = 0; byte < 256; byte++) text += byte.toString(radix).padStart(width, '0');
  return Uint8Array.from(upper ? text.toUpperCase() : text, (digit) => digit.charCodeAt(0));
}
