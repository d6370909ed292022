import { randomBytes, randomUUID, webcrypto } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { errors, jwtVerify, SignJWT } from 'jose';
import { chunksOf } from '../../platform/database/chunks.js';
import { Database } from '../../platform/database/database.js';
import { restating } from '../../platform/errors/api-error.js';
import type { Classroom, Scope, Seat } from '../classroom.js';
import { refused } from '../messages.js';
import { VariantsService } from '../variants/variants.service.js';

const ALGORITHM = 'HS256';
const SECRET_BYTES = 32;

/** Short names keep the link short. */
interface Claims {
  readonly w: string;
  readonly a: string;
  readonly sub: string;
  readonly n: string;
}

/** A student, admitted by their link. */
export interface Visit {
  readonly room: Classroom;
  readonly seat: Seat;
}

/** Makes and checks the tokens by which one student reaches one assignment. */
@Injectable()
export class LinksService {
  private key?: webcrypto.CryptoKey;

  constructor(
    private readonly variants: VariantsService,
    private readonly database: Database,
  ) {}

  /** A token for `/student#<token>`. The student's variant is drawn if they have none. */
  async tokenFor({ workspaceId, assignmentId }: Scope, studentId: string, expiresAt: Date): Promise<string> {
    const room = await this.variants.open({ workspaceId }, assignmentId);
    return this.sign(await this.variants.ensureOne(room, studentId), expiresAt);
  }

  async sign({ variant }: Seat, expiresAt: Date): Promise<string> {
    const claims: Claims = {
      w: variant.workspaceId,
      a: variant.assignmentId,
      sub: variant.studentId,
      n: variant.linkNonce,
    };
    return new SignJWT({ ...claims })
      .setProtectedHeader({ alg: ALGORITHM })
      .setExpirationTime(Math.ceil(expiresAt.getTime() / 1000))
      .sign(await this.signingKey());
  }

  /** Ends the links made so far for these students. */
  async revoke({ scope }: Classroom, studentIds: readonly string[]): Promise<void> {
    for (const chunk of chunksOf(studentIds)) {
      const where = { ...scope, studentId: { in: chunk } };
      await this.database.prisma.variant.updateMany({ where, data: { linkNonce: randomUUID() } });
    }
  }

  /** Throws a 401 for a token that is forged, expired or ended. */
  async admit(token: string): Promise<Visit> {
    const { w: workspaceId, a: assignmentId, sub: studentId, n: nonce } = await this.claimsOf(token);
    const room = await restating(
      (error) => (error.code === 'not-found' ? refused.badLink() : error),
      () => this.variants.open({ workspaceId }, assignmentId),
    );
    const seat = (await this.variants.find(room, [studentId])).get(studentId);
    if (seat?.variant.linkNonce !== nonce) throw refused.badLink();
    return { room, seat };
  }

  private async claimsOf(token: string): Promise<Claims> {
    const key = await this.signingKey();
    try {
      return (await jwtVerify<Claims>(token, key, { algorithms: [ALGORITHM], requiredClaims: ['exp'] })).payload;
    } catch (error) {
      if (error instanceof errors.JWTExpired) throw refused.expiredLink();
      throw error instanceof errors.JOSEError ? refused.badLink() : error;
    }
  }

  /** The first replica that needs the secret makes it. */
  private async signingKey(): Promise<webcrypto.CryptoKey> {
    if (this.key) return this.key;
    const { linkSecret } = this.database.prisma;
    const made = { id: 1, secret: randomBytes(SECRET_BYTES).toString('hex') };
    await linkSecret.createMany({ data: [made], skipDuplicates: true });
    const bytes = Buffer.from((await linkSecret.findUniqueOrThrow({ where: { id: made.id } })).secret, 'hex');
    this.key = await webcrypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, [
      'sign',
      'verify',
    ]);
    return this.key;
  }
}
