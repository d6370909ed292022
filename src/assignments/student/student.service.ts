import type { IncomingHttpHeaders } from 'node:http';
import { Inject, Injectable } from '@nestjs/common';
import { once } from '../../domain/once.js';
import type { Locale } from '../../domain/units/kinds.js';
import { unlessRefused } from '../../platform/errors/api-error.js';
import { Database } from '../../platform/database/database.js';
import { SETTINGS, type Settings } from '../../platform/settings.js';
import { reportPage } from '../../reports/formats/html.js';
import { reportOf } from '../../reports/show.js';
import { attemptsOf, isReleased } from '../authoring/assignment.js';
import { inEither } from '../authoring/wording.js';
import type { Classroom } from '../classroom.js';
import { refused } from '../messages.js';
import { attemptsLeft, closure } from '../submissions/attempt.js';
import { shownSubmission, storedSubmission } from '../submissions/stored.js';
import { SubmissionsService } from '../submissions/submissions.service.js';
import { figureOf, workVariant } from '../variants/illustrate.js';
import { VariantsService } from '../variants/variants.service.js';
import { askedOf, keyAnswersOf } from '../variants/views.js';
import { LinksService, type Visit } from './links.service.js';
import { LINK_DAYS, type StudentLink, type StudentLinksInput, type StudentPage } from './shapes.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A solver's refusal can hold numbers of the answer, and a student can answer without a picture. */
function ifPossible(show: () => string | undefined): string | null {
  return unlessRefused(show) ?? null;
}

@Injectable()
export class StudentService {
  constructor(
    readonly links: LinksService,
    readonly variants: VariantsService,
    readonly submissions: SubmissionsService,
    private readonly database: Database,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async makeLinks(room: Classroom, input: StudentLinksInput, headers: IncomingHttpHeaders): Promise<StudentLink[]> {
    const { students, expiresAt = new Date(Date.now() + LINK_DAYS * DAY_MS) } = input;
    if (expiresAt.getTime() <= Date.now()) throw refused.pastExpiry();
    if (input.revokeEarlier) await this.links.revoke(room, students);
    const origin = this.originOf(headers);
    const links: StudentLink[] = [];
    for (const seat of await this.variants.ensure(room, students)) {
      const token = await this.links.sign(seat, expiresAt);
      links.push({ studentId: seat.variant.studentId, url: `${origin}/student#${token}`, token, expiresAt });
    }
    return links;
  }

  async page({ room, seat }: Visit, language: Locale): Promise<StudentPage> {
    const { scope, latest } = room;
    const { variant, basis } = seat;
    const { studentId } = variant;
    const now = new Date();
    const key = isReleased(latest, now) ? keyAnswersOf(seat.exam()) : null;
    const worked = once(() => workVariant(basis, variant, room.catalog, language));
    const rows = await this.database.prisma.submission.findMany({
      where: { ...scope, studentId, attempt: { lte: variant.attempts } },
      orderBy: { attempt: 'asc' },
    });
    return {
      ...askedOf(basis, variant.values),
      assignmentId: scope.assignmentId,
      studentId,
      title: inEither(latest.input.title),
      figure: ifPossible(() => figureOf(worked, latest.input.figure)?.svg),
      attempts: attemptsOf(latest),
      attemptsLeft: attemptsLeft(latest, variant),
      dueAt: latest.input.dueAt ?? null,
      open: closure(latest, variant, { now }) === null,
      scoring: basis.input.scoring ?? 'best',
      finalScore: variant.score,
      submissions: rows.map((row) => shownSubmission(storedSubmission(row), key)),
      release: latest.input.release ?? 'never',
      key,
      solution: key && ifPossible(() => reportPage(reportOf(worked()))),
    };
  }

  /** The link goes back only to the grader who sent these headers, so they can mislead nobody else. */
  private originOf({ host, 'x-forwarded-proto': protocol }: IncomingHttpHeaders): string {
    return this.settings.publicUrl ?? `${protocol === 'https' ? 'https' : 'http'}://${host ?? 'localhost'}`;
  }
}
