import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { jsonIn, SCORE_SCOPE } from '../claims.js';
import { CallFault, PlatformCalls } from '../platforms/calls.js';
import type { Platform } from '../platforms/platform.js';
import { ToolKeys } from '../tool-keys.js';
import { setbackOf, type Setback } from './outcome.js';

const SCORE_TYPE = 'application/vnd.ims.lis.v1.score+json';
const ASSERTION_SECONDS = 300;
const DEFAULT_TOKEN_SECONDS = 3600;
/** The share of a token's life after which it is renewed. */
const RENEWAL = 0.9;
/** A platform scales a score to its column's own maximum. */
const MAXIMUM = 100;

export interface Grade {
  readonly lineItemUrl: string;
  readonly userId: string;
  /** 0 to 1. */
  readonly score: number;
  readonly timestamp: Date;
  readonly submittedAt: Date | undefined;
}

interface AccessToken {
  readonly bearer: string;
  readonly seconds: number;
}

interface Grant {
  readonly token: Promise<AccessToken | Setback>;
  renewAt: number;
}

/** The query stays at the end, where Moodle's `type_id` is. */
function scoresAddress(lineItemUrl: string): string {
  return lineItemUrl.replace(/^[^?#]*/, (path) => `${path.replace(/\/$/, '')}/scores`);
}

function scoreBody({ userId, score, timestamp, submittedAt }: Grade): string {
  return JSON.stringify({
    userId,
    timestamp,
    scoreGiven: Number((score * MAXIMUM).toFixed(8)),
    scoreMaximum: MAXIMUM,
    activityProgress: 'Completed',
    gradingProgress: 'FullyGraded',
    // For a platform that minds lateness, since an outage can hold a score up.
    submission: submittedAt && { submittedAt },
    // Voluta counts the attempts. Canvas would count each retry and regrade as one more.
    'https://canvas.instructure.com/lti/submission': { new_submission: false },
  });
}

/** A client of the score service of Assignment and Grade Services. */
@Injectable()
export class GradeService {
  private readonly grants = new Map<string, Grant>();

  constructor(
    private readonly calls: PlatformCalls,
    private readonly keys: ToolKeys,
  ) {}

  /** Null once the platform has the score. A token that it no longer takes is renewed on the spot, once. */
  async send(platform: Platform, grade: Grade, signal: AbortSignal): Promise<Setback | null> {
    try {
      for (let isRenewed = false; ; isRenewed = true) {
        const grant = this.grantFor(platform, signal);
        const token = await grant.token;
        if ('reason' in token) return token;
        const headers = { authorization: `Bearer ${token.bearer}`, 'content-type': SCORE_TYPE };
        const address = scoresAddress(grade.lineItemUrl);
        const answer = await this.calls.call(platform, address, { headers, body: scoreBody(grade), signal });
        if (answer.status < 300) return null;
        if (answer.status === 401) grant.renewAt = 0;
        if (answer.status !== 401 || isRenewed) return setbackOf(answer, 'score');
      }
    } catch (error) {
      if (error instanceof CallFault) return { reason: error.reason, detail: error.detail };
      throw error;
    }
  }

  /** Scores that are sent together share one request for a token. */
  private grantFor(platform: Platform, signal: AbortSignal): Grant {
    const name = JSON.stringify([platform.uid, platform.clientId, platform.tokenUrl]);
    const known = this.grants.get(name);
    if (known && Date.now() < known.renewAt) return known;
    const grant: Grant = { token: this.requestToken(platform, signal), renewAt: Infinity };
    grant.token.then(
      (token) => (grant.renewAt = 'reason' in token ? 0 : Date.now() + RENEWAL * token.seconds * 1000),
      () => (grant.renewAt = 0),
    );
    this.grants.set(name, grant);
    return grant;
  }

  private async requestToken(platform: Platform, signal: AbortSignal): Promise<AccessToken | Setback> {
    const { clientId, tokenUrl } = platform;
    const assertion = { iss: clientId, sub: clientId, aud: tokenUrl, jti: randomUUID() };
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await this.keys.sign(assertion, ASSERTION_SECONDS),
      scope: SCORE_SCOPE,
    }).toString();
    const headers = { accept: 'application/json', 'content-type': 'application/x-www-form-urlencoded' };
    const answer = await this.calls.call(platform, tokenUrl, { headers, body, signal });
    const { access_token: token, expires_in: life } = jsonIn(answer.text);
    if (answer.status >= 300 || typeof token !== 'string' || !/^[!-~]+$/.test(token)) return setbackOf(answer, 'token');
    return { bearer: token, seconds: Number(life) || DEFAULT_TOKEN_SECONDS };
  }
}
