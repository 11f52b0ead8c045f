import { orUndefined } from '../../checks/failure.js';
import { type HashKey, randomHashKey } from '../../kernels/hash.js';
import { hasWebCrypto } from '../../kernels/random.js';

let secret: HashKey | undefined;
let fallbackSecret: HashKey | undefined;

/**
 * Returns the secret key of the tables' hash function. It is separate from the key of `hashCode`,
 * because programs may reveal hash codes.
 *
 * Secure random numbers are unavailable while a Cloudflare Worker loads, and in React Native until its
 * polyfill has run. Until then, each call tries again and returns a weak fallback. A table rehashes its
 * keys when it sees that the secret has changed.
 */
export function tableHashSecret(): HashKey {
  secret ??= hasWebCrypto() ? orUndefined(randomHashKey) : undefined;
  return secret ?? (fallbackSecret ??= new Int32Array(2).map(() => Math.random() * 2 ** 32));
}
