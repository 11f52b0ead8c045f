import { orUndefined } from '../../checks/failure.js';
import { type HashKey, randomHashKey } from '../../kernels/hash.js';
import { hasWebCrypto } from '../../kernels/random.js';

let secret: HashKey | undefined;
let standIn: HashKey | undefined;

/**
 * The key that tables hash under. It is not that of `hashCode`, whose results programs can show to
 * others. A Cloudflare Worker may not draw one at load, and React Native not before its polyfill,
 * so until then each call tries again and gives a stand-in.
 */
export function tableHashSecret(): HashKey {
  secret ??= hasWebCrypto() ? orUndefined(randomHashKey) : undefined;
  return secret ?? (standIn ??= new Int32Array(2).map(() => Math.random() * 2 ** 32));
}
