import { In } from '../../platform/shapes/in.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { ID } from '../../platform/storage/stored-input.js';
import { LONGEST_ADDRESS, LONGEST_ID } from '../claims.js';
import { OLD_KEY_DAYS } from '../tool-keys.js';

const NAME = { required: true, maxLength: LONGEST_ID, pattern: /\S/ };
const ADDRESS = { maxLength: LONGEST_ADDRESS };

const about = {
  name: 'What you call it.',
  issuer: 'Its `iss`, exactly. Moodle calls it the platform ID.',
  clientId: 'The id that it gave the tool.',
  deploymentIds: 'The deployments that may launch. With none, every launch is refused.',
  loginUrl: 'Where it takes authentication requests.',
  tokenUrl: 'Where it gives access tokens.',
  keySetUrl: 'Where it publishes its keys.',
  publicKey: 'Its RSA key as PEM or JWK, in place of `keySetUrl`.',
  serviceHosts: "Further hosts that scores may be sent to, such as a Canvas site's own `school.instructure.com`.",
  keepNames: "Whether learners' names and e-mail addresses are stored.",
};

@Shape('A learning platform that may launch assignments by LTI 1.3.')
export class LtiRegistrationInput {
  @In.text('Letters, digits, dots, dashes and underscores. By default it is made from the name.', ID)
  id?: string;

  @In.text(about.name, NAME)
  name!: string;

  @In.text(about.issuer, NAME)
  issuer!: string;

  @In.text(about.clientId, NAME)
  clientId!: string;

  @In.text(about.deploymentIds, { ...NAME, list: { max: 500 } })
  deploymentIds!: string[];

  @In.text(about.loginUrl, { ...ADDRESS, required: true })
  loginUrl!: string;

  @In.text(about.tokenUrl, { ...ADDRESS, required: true })
  tokenUrl!: string;

  @In.text(about.keySetUrl, ADDRESS)
  keySetUrl?: string;

  @In.text(about.publicKey, { maxLength: 20_000 })
  publicKey?: string;

  @In.text(about.serviceHosts, { list: { max: 20 } })
  serviceHosts?: string[];

  @In.boolean(`${about.keepNames} False by default. Turning it off erases those stored.`)
  keepNames?: boolean;
}

@Shape('A registered learning platform.')
export class LtiPlatform {
  @Out.text('Its id.')
  id!: string;

  @Out.text(about.name)
  name!: string;

  @Out.text(about.issuer)
  issuer!: string;

  @Out.text(about.clientId)
  clientId!: string;

  @Out.text(about.deploymentIds, { list: true })
  deploymentIds!: readonly string[];

  @Out.text(about.loginUrl)
  loginUrl!: string;

  @Out.text(about.tokenUrl)
  tokenUrl!: string;

  @Out.text(about.keySetUrl, NULLABLE)
  keySetUrl!: string | null;

  @Out.text(about.publicKey, NULLABLE)
  publicKey!: string | null;

  @Out.text(about.serviceHosts, { list: true })
  serviceHosts!: readonly string[];

  @Out.boolean(about.keepNames)
  keepNames!: boolean;
}

@Shape("How the tool's key is replaced.")
export class LtiRotationInput {
  @In.boolean(
    `True withdraws the earlier keys at once, as after a leak. By default they stay for ${OLD_KEY_DAYS} days.`,
  )
  revokeEarlier?: boolean;
}

@Shape("One of the tool's keys.")
export class LtiKey {
  @Out.text('Its `kid` at /lti/jwks.')
  kid!: string;

  @Out.time('When it was made.')
  createdAt!: Date;

  @Out.time('When it leaves /lti/jwks. Null for the key that signs.', NULLABLE)
  publishedUntil!: Date | null;
}

@Shape("The tool's published keys.")
export class LtiKeys {
  @Out.shape(() => LtiKey, 'Newest first.', { list: true })
  items!: readonly LtiKey[];
}
