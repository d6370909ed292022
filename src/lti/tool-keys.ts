import { createPrivateKey, createPublicKey, generateKeyPair, randomUUID, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { Injectable } from '@nestjs/common';
import { errors, jwtVerify, SignJWT, type JWK, type JWTPayload } from 'jose';
import type { LtiKey } from '../generated/prisma/client.js';
import { Database } from '../platform/database/database.js';
import { SKEW_SECONDS } from './claims.js';

export const ALGORITHM = 'RS256';
export const KEY_BITS = 2048;
export const OLD_KEY_DAYS = 7;

async function newKey(generation: number): Promise<Pick<LtiKey, 'generation' | 'kid' | 'privateKey'>> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: KEY_BITS });
  return { generation, kid: randomUUID(), privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString() };
}

/** The tool's own keys. They are read at each use, so a rotation holds at once on every replica. */
@Injectable()
export class ToolKeys {
  private parsed?: { readonly kid: string; readonly key: KeyObject };

  constructor(private readonly database: Database) {}

  /** Newest first. The first replica that needs a key makes it. */
  async published(): Promise<[LtiKey, ...LtiKey[]]> {
    const { ltiKey } = this.database.prisma;
    const [newest, ...older] = await ltiKey.findMany({
      where: { OR: [{ publishedUntil: null }, { publishedUntil: { gt: new Date() } }] },
      orderBy: { generation: 'desc' },
    });
    if (newest) return [newest, ...older];
    await ltiKey.createMany({ data: [await newKey(1)], skipDuplicates: true });
    return [await ltiKey.findFirstOrThrow({ orderBy: { generation: 'desc' } })];
  }

  async keySet(): Promise<{ keys: JWK[] }> {
    const keys = (await this.published()).map(({ kid, privateKey }) => ({
      ...createPublicKey(privateKey).export({ format: 'jwk' }),
      kid,
      alg: ALGORITHM,
      use: 'sig',
    }));
    return { keys };
  }

  /** Two rotations at once make one new key. */
  async rotate(revokeEarlier: boolean): Promise<void> {
    const next = await newKey((await this.published())[0].generation + 1);
    const earlier = { generation: { lt: next.generation } };
    const publishedUntil = new Date(Date.now() + OLD_KEY_DAYS * 86_400_000);
    await this.database.prisma.$transaction(async ({ ltiKey }) => {
      await ltiKey.createMany({ data: [next], skipDuplicates: true });
      await ltiKey.deleteMany({ where: revokeEarlier ? earlier : { publishedUntil: { lt: new Date() } } });
      await ltiKey.updateMany({ where: { ...earlier, publishedUntil: null }, data: { publishedUntil } });
    });
  }

  /**
   * `type` keeps a token made for one purpose from serving another. `iat` is set back, since a platform whose clock is
   * behind ours would refuse a token from its future.
   */
  async sign(claims: JWTPayload, seconds: number, type = 'JWT'): Promise<string> {
    const [{ kid, privateKey }] = await this.published();
    if (this.parsed?.kid !== kid) this.parsed = { kid, key: createPrivateKey(privateKey) };
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, kid, typ: type })
      .setIssuedAt(`${SKEW_SECONDS} s ago`)
      .setExpirationTime(`${seconds} s`)
      .sign(this.parsed.key);
  }

  /** The claims of a token of ours, or null where it is forged, expired or of another type. */
  async read<T>(token: string, type: string): Promise<T | null> {
    const keys = await this.published();
    const keyFor = ({ kid }: { kid?: string }): KeyObject =>
      createPublicKey((keys.find((key) => key.kid === kid) ?? keys[0]).privateKey);
    try {
      return (await jwtVerify<T>(token, keyFor, { algorithms: [ALGORITHM], typ: type })).payload;
    } catch (error) {
      if (error instanceof errors.JOSEError) return null;
      throw error;
    }
  }
}
