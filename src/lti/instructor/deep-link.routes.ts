import { randomUUID } from 'node:crypto';
import { Inject, Injectable } from '@nestjs/common';
import { ASSIGNMENTS } from '../../assignments/assignments.service.js';
import type { WordingInput } from '../../assignments/authoring/inputs.js';
import { inEither } from '../../assignments/authoring/wording.js';
import { Database } from '../../platform/database/database.js';
import { SETTINGS, type Settings } from '../../platform/settings.js';
import { Store } from '../../platform/storage/store.js';
import { printable } from '../../platform/wording/printable.js';
import { ASSIGNMENT_PARAMETER, CLAIM, LONGEST_ID, LTI_VERSION, objectIn, textIn } from '../claims.js';
import { ActivitiesService } from '../launch/activities.service.js';
import type { Launch } from '../launch/checks.js';
import { LaunchFailure } from '../launch/failures.js';
import type { Exchange, Outcome } from '../pages/exchange.js';
import { pickerPage, POINTS, returnPage } from '../pages/picker.js';
import { secureAddress } from '../platforms/platform.js';
import { ToolKeys } from '../tool-keys.js';
import { INSTRUCTOR_SECONDS } from './class.routes.js';

const PASS_TYPE = 'voluta-picker+jwt';
const RESPONSE_SECONDS = 600;

/** What the picker carries from the launch to the response. */
interface Pass {
  readonly platformUid: string;
  readonly deploymentId: string;
  readonly returnUrl: string;
  readonly data: unknown;
}

function pointsIn(typed: string | null): number | null {
  const points = Number(typed ?? POINTS.usual);
  return points >= POINTS.least && points <= POINTS.most ? points : null;
}

/** Deep Linking: an instructor picks an assignment, and the platform makes its activity and grade column. */
@Injectable()
export class DeepLinkRoutes {
  constructor(
    private readonly activities: ActivitiesService,
    private readonly store: Store,
    private readonly keys: ToolKeys,
    private readonly database: Database,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async begin({ platform, claims, deploymentId }: Launch, exchange: Exchange): Promise<Outcome> {
    const { deep_link_return_url: address, accept_types: types, data } = objectIn(claims[CLAIM.linkingSettings]);
    const returnUrl = typeof address === 'string' && secureAddress(address, this.settings.ltiAllowHttp)?.href;
    if (!returnUrl) throw new LaunchFailure('unsupported-message', 'deep_link_return_url');
    if (![types].flat().includes('ltiResourceLink')) throw new LaunchFailure('unsupported-message', 'accept_types');
    const pass = { platformUid: platform.uid, deploymentId, returnUrl, data } satisfies Pass;
    return this.picker(platform.workspaceId, await this.keys.sign(pass, INSTRUCTOR_SECONDS, PASS_TYPE), exchange);
  }

  /** The picker's own buttons: search, more, add and cancel. */
  async again(exchange: Exchange): Promise<Outcome> {
    const { fields, words } = exchange;
    const token = fields.get('pass') ?? '';
    const pass = await this.keys.read<Pass>(token, PASS_TYPE);
    const platform = pass && (await this.database.prisma.ltiPlatform.findUnique({ where: { uid: pass.platformUid } }));
    if (!platform) throw new LaunchFailure('page-expired');

    const isCancelled = fields.has('cancel');
    const points = pointsIn(fields.get('points'));
    if (!isCancelled && (!fields.has('assignment') || points === null)) {
      return this.picker(platform.workspaceId, token, exchange, points === null);
    }
    const response = {
      iss: platform.clientId,
      aud: platform.issuer,
      nonce: randomUUID(),
      [CLAIM.messageType]: 'LtiDeepLinkingResponse',
      [CLAIM.version]: LTI_VERSION,
      [CLAIM.deploymentId]: pass.deploymentId,
      [CLAIM.linkingData]: pass.data,
      [CLAIM.contentItems]: isCancelled ? [] : [await this.item(platform.workspaceId, points, exchange)],
    };
    return returnPage(pass.returnUrl, await this.keys.sign(response, RESPONSE_SECONDS), words);
  }

  private async item(workspaceId: string, points: number | null, { fields, base, words }: Exchange): Promise<object> {
    const { scope, latest } = await this.activities.open(workspaceId, fields.get('assignment'));
    const { title: wording, dueAt } = latest.input;
    const title = printable(inEither(wording)(words).slice(0, LONGEST_ID));
    return {
      type: 'ltiResourceLink',
      title,
      url: `${base}/lti/launch`,
      custom: { [ASSIGNMENT_PARAMETER]: scope.assignmentId },
      lineItem: { label: title, scoreMaximum: points, resourceId: scope.assignmentId },
      submission: dueAt && { endDateTime: dueAt },
    };
  }

  private async picker(workspaceId: string, token: string, exchange: Exchange, badPoints = false): Promise<Outcome> {
    const { fields, words } = exchange;
    const search = textIn(fields.get('search')) ?? '';
    const cursor = textIn(fields.get('cursor')) ?? '';
    const { items, nextCursor } = await this.store.list(
      ASSIGNMENTS,
      { role: 'grader', workspaceId },
      { search, cursor },
    );
    const choices = items.map(({ id, content }) => ({ id, title: inEither(content.title as WordingInput)(words) }));
    return pickerPage({ choices, search, nextCursor, token, badPoints }, exchange);
  }
}
