import { CLAIM, LONGEST_ADDRESS, LTI_VERSION, SKEW_SECONDS, textIn, type Claims } from '../claims.js';
import type { Platform } from '../platforms/platform.js';
import { LaunchFailure } from './failures.js';

const MESSAGE_TYPES: readonly unknown[] = ['LtiResourceLinkRequest', 'LtiDeepLinkingRequest'];

/** A launch that has passed every check. */
export interface Launch {
  readonly platform: Platform;
  readonly claims: Claims;
  readonly deploymentId: string;
  readonly userId: string;
}

/** Among several audiences, `azp` must say which one the token was issued to. */
function isForUs({ aud, azp }: Claims, clientId: string): boolean {
  const audiences = [aud].flat();
  return audiences.includes(clientId) && (azp ?? (audiences.length === 1 ? clientId : null)) === clientId;
}

function isCurrent({ exp, iat, nbf = iat }: Claims, now: number): boolean {
  const hasCome = (time: unknown): boolean => typeof time === 'number' && time <= now + SKEW_SECONDS;
  return typeof exp === 'number' && exp > now - SKEW_SECONDS && hasCome(iat) && hasCome(nbf);
}

/** Checks the claims of a token whose signature is good, against the login that asked for it. */
export function checkClaims(claims: Claims, platform: Platform, login: { nonce: string; target: string }): Launch {
  const shown = (name: string): string | null => textIn(claims[name], LONGEST_ADDRESS);
  if (claims.iss !== platform.issuer) throw new LaunchFailure('wrong-issuer', shown('iss'));
  if (!isForUs(claims, platform.clientId)) throw new LaunchFailure('wrong-audience');
  if (!isCurrent(claims, Date.now() / 1000)) throw new LaunchFailure('launch-expired');
  if (claims.nonce !== login.nonce) throw new LaunchFailure('wrong-nonce');
  const deploymentId = platform.deploymentIds.find((id) => id === claims[CLAIM.deploymentId]);
  if (!deploymentId) throw new LaunchFailure('unknown-deployment', shown(CLAIM.deploymentId));
  if (claims[CLAIM.version] !== LTI_VERSION) throw new LaunchFailure('wrong-version', shown(CLAIM.version));
  if (!MESSAGE_TYPES.includes(claims[CLAIM.messageType])) {
    throw new LaunchFailure('unsupported-message', shown(CLAIM.messageType));
  }
  // Deep Linking does not ask for the claim, so there it is checked only if it is given.
  const isLinking = claims[CLAIM.messageType] === 'LtiDeepLinkingRequest';
  const target = claims[CLAIM.target] ?? (isLinking ? login.target : null);
  if (target !== login.target) throw new LaunchFailure('wrong-target', shown(CLAIM.target));
  const userId = textIn(claims.sub);
  if (!userId) throw new LaunchFailure('anonymous-launch');
  return { platform, claims, deploymentId, userId };
}
