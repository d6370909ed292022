import { doorsTo } from '../../platform/operations/doors.js';
import { operationsOf } from '../../platform/operations/operation.js';
import { IdParams } from '../../platform/storage/shelf-operations.js';
import { AssignmentStudentParams, TAG } from '../requests.js';
import { readingsOf } from '../submissions/attempt.js';
import { SubmissionOutcome } from '../submissions/shapes.js';
import { termsOf } from '../submissions/terms.js';
import {
  StudentAnswersInput,
  StudentLinks,
  StudentLinksInput,
  StudentPage,
  StudentReadings,
  StudentSubmissionInput,
  StudentTokenInput,
} from './shapes.js';
import { StudentService } from './student.service.js';

const operation = operationsOf<StudentService>();
const byLink = { tag: 'Students', method: 'POST', permission: 'open' } as const;
const params = { id: 'my-assignment' };
const token = 'STUDENT-TOKEN';
const answering = { token, locale: 'pt-BR', answers: [{ id: 'Q', value: '2,7 m³/h' }] };

export const studentDoors = doorsTo(StudentService, [
  operation({
    name: 'createStudentLinks',
    tag: TAG,
    summary: "Make links to students' pages",
    description: 'Each is signed, expires, and opens one assignment for one student.',
    method: 'POST',
    path: '/v1/assignments/:id/links',
    permission: 'grade',
    creates: true,
    large: true,
    heavy: true,
    params: IdParams,
    body: StudentLinksInput,
    result: StudentLinks,
    example: { params, body: { students: ['my-student'] }, gives: { [token]: 'items[0].token' } },
    run: async (service, { caller, params: { id }, input, headers }) => ({
      items: await service.makeLinks(await service.variants.open(caller, id), input, headers),
    }),
  }),
  operation({
    name: 'studentView',
    tag: TAG,
    summary: 'Read what one student sees',
    description:
      "The same as their link's page, for a platform that shows it itself. Their variant is drawn if need be.",
    method: 'GET',
    path: '/v1/assignments/:id/students/:studentId/page',
    permission: 'grade',
    heavy: true,
    params: AssignmentStudentParams,
    result: StudentPage,
    example: { params: { ...params, studentId: 'my-student' } },
    async run(service, { caller, params: { id, studentId }, words }) {
      const room = await service.variants.open(caller, id);
      return service.page({ room, seat: await service.variants.ensureOne(room, studentId) }, words.locale);
    },
  }),
  operation({
    ...byLink,
    name: 'studentPage',
    summary: "Read a student's page",
    description: 'It holds the key and the worked solution only once they are released.',
    path: '/v1/student/page',
    graphql: 'query',
    heavy: true,
    body: StudentTokenInput,
    result: StudentPage,
    example: { body: { token, locale: 'pt-BR' } },
    run: async (service, { input, words }) => service.page(await service.links.admit(input.token), words.locale),
  }),
  operation({
    ...byLink,
    name: 'studentReadings',
    summary: 'Show how typed answers are read',
    description: 'Nothing is marked or stored, and no attempt is used.',
    path: '/v1/student/readings',
    graphql: 'query',
    body: StudentAnswersInput,
    result: StudentReadings,
    example: { body: answering },
    async run(service, { input }) {
      const { seat } = await service.links.admit(input.token);
      return { readings: readingsOf(seat.basis, input.answers, input.locale ?? 'en') };
    },
  }),
  operation({
    ...byLink,
    name: 'studentSubmit',
    summary: "Submit one's own answers",
    path: '/v1/student/submissions',
    body: StudentSubmissionInput,
    result: SubmissionOutcome,
    example: { body: answering },
    async run(service, call) {
      const { input } = call;
      const terms = termsOf(input, call);
      const { room, seat } = await service.links.admit(input.token);
      const entry = { studentId: seat.variant.studentId, answers: input.answers };
      return service.submissions.submit(room, entry, terms, seat);
    },
  }),
]);
