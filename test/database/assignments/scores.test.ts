import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { AssignmentsService, ASSIGNMENTS } from '../../../src/assignments/assignments.service.js';
import { AssignmentInput } from '../../../src/assignments/authoring/inputs.js';
import { RecordsService } from '../../../src/assignments/records/records.service.js';
import { RegradesService } from '../../../src/assignments/regrades/regrades.service.js';
import { LinksService } from '../../../src/assignments/student/links.service.js';
import { Scores } from '../../../src/assignments/submissions/scores.js';
import { SubmissionsService } from '../../../src/assignments/submissions/submissions.service.js';
import { VariantsService } from '../../../src/assignments/variants/variants.service.js';
import { BUILT_IN_CATALOG } from '../../../src/catalog/built-in.js';
import { Changes } from '../../../src/platform/memory/changes.js';
import { validate } from '../../../src/platform/shapes/validate.js';
import { Store } from '../../../src/platform/storage/store.js';
import { answersOf, FIXED, HALF, lifting, RIGHT } from '../../support/assignments.js';
import { createStorage } from '../../support/service-process.js';
import { openStorage } from '../../support/storage.js';

// What no route can show: the listeners to scores, and a second replica's view of a link.

const caller = { role: 'admin', workspaceId: 'w' };
const scores = new Scores();
let storage, database, store, assignments, variants;

const submit = async (studentId, values, seat = undefined) =>
  new SubmissionsService(variants, scores, database).submit(
    await variants.open(caller, 'a'),
    { studentId, answers: answersOf(values) },
    { locale: 'en', now: new Date() },
    seat,
  );

async function regradeWith(changes, shutoff = 50) {
  await store.update(ASSIGNMENTS, caller, 'a', validate(AssignmentInput, lifting({ ...FIXED, ...changes }, shutoff)));
  await new RegradesService(variants, scores, database).regrade(await variants.open(caller, 'a'), {});
}

beforeAll(async () => {
  storage = await createStorage();
  database = await openStorage(storage);
  await database.prisma.workspace.create({ data: { id: 'w', name: 'Test' } });
  store = new Store(database, new Changes({ databaseUrl: null }));
  assignments = new AssignmentsService(store, null, { catalogFor: () => BUILT_IN_CATALOG }, database);
  variants = new VariantsService(assignments, database);
  await store.create(ASSIGNMENTS, caller, [validate(AssignmentInput, lifting(FIXED))]);
  await variants.ensure(await variants.open(caller, 'a'), ['ana', 'bia', 'caio']);
});

afterAll(async () => {
  await database.close();
  await storage.remove();
});

it('tells a listener of each change of a final score, inside its transaction', async () => {
  const heard = [];
  scores.listen(async (transaction, { score, ...where }) => {
    if (where.studentId === 'ana') heard.push([score, (await transaction.variant.findFirst({ where })).score]);
  });
  await submit('ana', HALF);
  await submit('ana', HALF);
  await regradeWith({ questions: [{ id: 'Q', path: 'flow' }] });
  await new RecordsService(assignments, scores, database).erase(caller, 'ana');
  expect(heard).toEqual([0.5, 1, null].map((score) => [score, score]));
});

it('stores nothing if a listener fails', async () => {
  scores.listen((_, { studentId }) => {
    if (studentId === 'bia') throw new Error('No room');
  });
  await expect(submit('bia', { Q: 40 })).rejects.toThrow('No room');
  expect(await database.prisma.submission.count({ where: { studentId: 'bia' } })).toBe(0);
});

it('marks again a submission that a regrade overtook', async () => {
  await regradeWith({ carriedCredit: 0 });
  const seat = await variants.ensureOne(await variants.open(caller, 'a'), 'caio');
  await regradeWith({ carriedCredit: 0 }, 68);
  expect((await submit('caio', RIGHT, seat)).finalScore).toBe(0);
});

it("admits another replica's token", async () => {
  const scope = { workspaceId: 'w', assignmentId: 'a' };
  const token = await new LinksService(variants, database).tokenFor(scope, 'dora', new Date(Date.now() + 3_600_000));
  expect((await new LinksService(variants, database).admit(token)).seat.variant.studentId).toBe('dora');
});
