import { randomUUID } from 'node:crypto';
import { createLocalJWKSet, jwtVerify } from 'jose';

export const SCORE_SCOPE = 'https://purl.imsglobal.org/spec/lti-ags/scope/score';
const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';

/** The platform's clock is this far behind the tool's. */
const LAG_MS = 20_000;

/**
 * The claims of a token that the tool signed, checked against the keys that it publishes now. As in Canvas, its `iat`
 * must lie in the last five minutes.
 */
export async function signedByTool(platform, token, options) {
  const keys = createLocalJWKSet(await (await fetch(`${platform.toolUrl}/lti/jwks`)).json());
  const timely = { currentDate: new Date(Date.now() - LAG_MS), maxTokenAge: 300, requiredClaims: ['exp'] };
  return (await jwtVerify(token, keys, { algorithms: ['RS256'], ...timely, ...options })).payload;
}

/** Moodle compares whole seconds, and refuses an equal one. Canvas refuses only an older timestamp. */
function staleness(kind, held, score) {
  if (!held) return null;
  const [before, now] = [held, score].map(({ timestamp }) => Date.parse(timestamp));
  if (kind === 'moodle') return Math.floor(now / 1000) <= Math.floor(before / 1000) ? { status: 409 } : null;
  return now < before ? { status: 400, body: 'Provided timestamp before last updated timestamp' } : null;
}

/** The token endpoint and score service of a test platform. Each handler gives `{ status, headers, body }`. */
export function gradeService(platform) {
  const service = {
    /** The tokens that it takes. Clear it to make them expire. */
    tokens: new Set(),
    tokensGiven: 0,
    tokenSeconds: 3600,
    refusesTokens: false,
    /** The latest score, by `activity/user`. */
    book: new Map(),
    /** Every score that was posted, with when and how it was answered. */
    posts: [],
    /** What Canvas would count as attempts. */
    attempts: 0,
    /** For the next posts in turn: an answer; `drop`; `store-and-drop`; or a promise to wait for before storing. */
    faults: [],
    isDown: false,
    grant,
    post,
  };
  const assertions = new Set();

  async function grant(form) {
    if (service.isDown) return { status: 503 };
    const { clientId, url } = platform;
    const expected = { issuer: clientId, subject: clientId, audience: `${url}/token` };
    const { jti } = await signedByTool(platform, form.get('client_assertion'), expected).catch(() => ({}));
    const isRight =
      form.get('grant_type') === 'client_credentials' &&
      form.get('client_assertion_type') === 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer' &&
      form.get('scope') === SCORE_SCOPE;
    if (!isRight || !jti || assertions.has(jti) || service.refusesTokens) {
      return { status: 400, body: { error: 'invalid_client' } };
    }
    const token = randomUUID();
    assertions.add(jti);
    service.tokens.add(token);
    service.tokensGiven += 1;
    return { status: 200, body: { access_token: token, token_type: 'Bearer', expires_in: service.tokenSeconds } };
  }

  function store(activity, score) {
    const required = ['userId', 'timestamp', 'scoreGiven', 'scoreMaximum', 'activityProgress'];
    if (required.some((name) => score[name] === undefined) || score.gradingProgress !== 'FullyGraded') {
      return { status: 400 };
    }
    const name = `${activity}/${score.userId}`;
    const stale = staleness(platform.kind, service.book.get(name), score);
    if (stale) return stale;
    service.book.set(name, score);
    if (score[CANVAS_SUBMISSION]?.new_submission !== false) service.attempts += 1;
    return { status: 200 };
  }

  async function answer(activity, score, url, headers) {
    if (service.isDown) return { status: 503 };
    if (!service.tokens.has(headers.authorization?.replace('Bearer ', ''))) return { status: 401 };
    if (headers['content-type'] !== 'application/vnd.ims.lis.v1.score+json') return { status: 400 };
    if (platform.kind === 'moodle' && url.search !== '?type_id=7') return { status: 403 };
    const fault = await service.faults.shift();
    if (fault === 'store-and-drop') return store(activity, score) && { status: 'dropped' };
    return fault === 'drop' ? { status: 'dropped' } : (fault ?? store(activity, score));
  }

  async function post(activity, text, url, headers) {
    const record = { score: JSON.parse(text), at: Date.now(), status: null };
    service.posts.push(record);
    const answered = await answer(activity, record.score, url, headers);
    record.status = answered.status;
    return answered;
  }

  return service;
}
