import { doorsTo } from '../../platform/operations/doors.js';
import { operationsOf } from '../../platform/operations/operation.js';
import { IdParams } from '../../platform/storage/shelf-operations.js';
import { TAG } from '../requests.js';
import { markClass } from './class.js';
import { AnswerFileParams, ClassOutcome, ClassSubmissionsInput, SubmissionInput, SubmissionOutcome } from './shapes.js';
import { readAnswerSheet } from './sheet.js';
import { SubmissionsService } from './submissions.service.js';
import { termsOf } from './terms.js';

const operation = operationsOf<SubmissionsService>();
const common = { tag: TAG, method: 'POST', permission: 'grade' } as const;
const params = { id: 'my-assignment' };
const answers = [
  { id: 'Q', value: '2,7 m³/h' },
  { id: 'H', value: '12,3 mca' },
];

export const submissionDoors = doorsTo(SubmissionsService, [
  operation({
    ...common,
    name: 'submitAnswers',
    summary: "Submit a student's answers",
    description: 'The result holds the key only once it is released, so it can be shown to the student as it is.',
    path: '/v1/assignments/:id/submissions',
    params: IdParams,
    body: SubmissionInput,
    result: SubmissionOutcome,
    example: { params, body: { locale: 'pt-BR', studentId: 'my-student', answers, idempotencyKey: 'first-try' } },
    async run(service, call) {
      const { caller, params, input } = call;
      const terms = termsOf(input, call);
      return service.submit(await service.variants.open(caller, params.id), input, terms);
    },
  }),
  operation({
    ...common,
    name: 'submitClass',
    summary: "Submit a whole class's answers",
    description: 'Each row has its own outcome. An idempotency key holds for each student in it.',
    path: '/v1/assignments/:id/submissions/batch',
    large: true,
    heavy: true,
    params: IdParams,
    body: ClassSubmissionsInput,
    result: ClassOutcome,
    example: { params, body: { locale: 'pt-BR', submissions: [{ studentId: '0042', answers }] } },
    async run(service, call) {
      const { caller, params, input } = call;
      const terms = termsOf(input, call);
      const rows = input.submissions.map((content, index) => ({ row: index + 1, content }));
      return markClass(service, await service.variants.open(caller, params.id), rows, terms);
    },
  }),
  operation({
    ...common,
    name: 'importAnswers',
    summary: "Submit a whole class's answers from a file",
    description: 'Takes CSV or xlsx with a column of student ids, and a column headed by the id of each question.',
    path: '/v1/assignments/:id/submissions/import',
    heavy: true,
    params: AnswerFileParams,
    body: Buffer,
    result: ClassOutcome,
    example: { params, body: 'Matrícula;Q (m³/h);H (m)\n0042;2,7;12,3\n0043;2,5;13\n' },
    async run(service, call) {
      const { caller, params: options, input } = call;
      const terms = termsOf(options, call);
      const room = await service.variants.open(caller, options.id);
      const [students, bases] = [await service.variants.studentIds(room), await service.variants.bases(room)];
      const sheet = readAnswerSheet(input, options, room.latest, students, bases);
      return markClass(service, room, sheet.rows, { ...terms, locale: sheet.locale }, sheet.warnings);
    },
  }),
]);
