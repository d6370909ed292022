import type { Locale } from '../domain/units/kinds.js';
import { isPlainObject } from '../platform/shapes/validate.js';
import { preferredLanguage } from '../platform/wording/language.js';

const CORE = 'https://purl.imsglobal.org/spec/lti/claim';
const LINKING = 'https://purl.imsglobal.org/spec/lti-dl/claim';

/** The names of the claims of LTI 1.3, Deep Linking 2.0 and Assignment and Grade Services 2.0. */
export const CLAIM = {
  version: `${CORE}/version`,
  messageType: `${CORE}/message_type`,
  deploymentId: `${CORE}/deployment_id`,
  target: `${CORE}/target_link_uri`,
  resourceLink: `${CORE}/resource_link`,
  roles: `${CORE}/roles`,
  custom: `${CORE}/custom`,
  presentation: `${CORE}/launch_presentation`,
  linkingSettings: `${LINKING}/deep_linking_settings`,
  contentItems: `${LINKING}/content_items`,
  linkingData: `${LINKING}/data`,
  gradeService: 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint',
} as const;

export const LTI_VERSION = '1.3.0';
export const SCORE_SCOPE = 'https://purl.imsglobal.org/spec/lti-ags/scope/score';

/** The custom parameter that names an activity's assignment. */
export const ASSIGNMENT_PARAMETER = 'voluta_assignment';

/** How far two servers' clocks may differ. */
export const SKEW_SECONDS = 60;

export const LONGEST_ID = 255;
export const LONGEST_ADDRESS = 2000;

export type Claims = Readonly<Record<string, unknown>>;

/** A claim that should be an object. Anything else reads as an empty one. */
export function objectIn(value: unknown): Claims {
  return isPlainObject(value) ? value : {};
}

/** The object that a text holds as JSON, or an empty one. */
export function jsonIn(source: string): Claims {
  try {
    return objectIn(JSON.parse(source.trim()));
  } catch {
    return {};
  }
}

/** A claim that should be a line of text. Anything else, or what a database cannot hold, reads as missing. */
export function textIn(value: unknown, longest = LONGEST_ID): string | null {
  return typeof value === 'string' && value.length <= longest && /^[^\p{Cc}\p{Cs}]+$/u.test(value) ? value : null;
}

/** A role in the course, a sub-role of it, or its deprecated short name. A role in the institution does not match. */
const COURSE_ROLE = /^(?:http:\/\/purl\.imsglobal\.org\/vocab\/lis\/v2\/membership(?:#(\w+)|\/(\w+)#\w+)|(\w+))$/;

export function courseRoleOf(claims: Claims): 'instructor' | 'learner' | null {
  const given = claims[CLAIM.roles];
  const roles = [given].flat().flatMap((role) => COURSE_ROLE.exec(textIn(role) ?? '')?.slice(1) ?? []);
  if (roles.includes('Instructor')) return 'instructor';
  return roles.includes('Learner') ? 'learner' : null;
}

export function personOf(claims: Claims): { name: string | null; email: string | null } {
  const parts = [claims.given_name, claims.family_name].flatMap((part) => textIn(part) ?? []);
  return { name: textIn(claims.name) ?? textIn(parts.join(' ')), email: textIn(claims.email) };
}

/** The platform's language if we speak it, or else the browser's. Moodle writes `pt_br`. */
export function languageOf(claims: Claims, acceptLanguage = ''): Locale {
  const named = textIn(objectIn(claims[CLAIM.presentation]).locale) ?? textIn(claims.locale) ?? '';
  return preferredLanguage(`${named.replace('_', '-')},${acceptLanguage}`);
}
