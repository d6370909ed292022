import { createPublicKey, type JsonWebKey, type KeyObject } from 'node:crypto';
import { jsonIn, objectIn } from '../claims.js';
import { KEY_BITS } from '../tool-keys.js';

export interface PublicKey {
  readonly kid: unknown;
  readonly key: KeyObject;
}

function usable(source: Parameters<typeof createPublicKey>[0], kid?: unknown): PublicKey[] {
  try {
    const key = createPublicKey(source);
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
    return key.asymmetricKeyType === 'rsa' && bits >= KEY_BITS ? [{ kid, key }] : [];
  } catch {
    return [];
  }
}

export function holdsPrivateKey(source: string): boolean {
  return /PRIVATE KEY|"d"\s*:/.test(source);
}

/** The RSA signing keys in a PEM key or certificate, a JWK or a key set. A PEM may have lost its line breaks. */
export function publicKeysIn(source: string): PublicKey[] {
  const [, label, body] = /-----BEGIN ([A-Z ]+)-----([^-]+)-----END/.exec(source) ?? [];
  if (body) return usable(`-----BEGIN ${label}-----\n${body.replace(/\\[rn]|\s/g, '')}\n-----END ${label}-----\n`);
  const json = jsonIn(source);
  return (Array.isArray(json.keys) ? json.keys : [json])
    .map(objectIn)
    .flatMap((jwk) => (jwk.use === 'enc' ? [] : usable({ key: jwk as JsonWebKey, format: 'jwk' }, jwk.kid)));
}
