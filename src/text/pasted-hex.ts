// Hex as people paste it: one pass reads the groups of digits, and then rules refuse text whose
// layout belongs to something else, such as a dump, a date or a decimal list.

import type { Bytes } from '../kernels/bytes.js';
import { type Request, checkRules } from './hex-rules.js';
import { scanHex } from './hex-scan.js';

export function readPastedHex(text: string, request: Request): Bytes {
  const scan = scanHex(text, request.name);
  checkRules(scan, request);
  return scan.length === scan.bytes.length ? scan.bytes : scan.bytes.slice(0, scan.length);
}
