// Whether ten times the work takes about ten times the time.
import { readFileSync } from 'node:fs';
import { pumpSelectionCalculation } from '../src/calculations/design/pump-selection.js';
import { operatingPointCalculation } from '../src/calculations/hydraulics/operating-point.js';
import { BUILT_IN_CATALOG } from '../src/catalog/built-in.js';
import { Catalog } from '../src/catalog/catalog.js';
import { PumpInput } from '../src/catalog/inputs/entries.js';
import { validate } from '../src/platform/shapes/validate.js';
import { ADMIN_KEY } from '../test/support/service-process.js';
import { answer } from './support/answer.js';
import { post, startServer } from './support/load.js';
import { inTurns, milliseconds, report, timeEach } from './support/measure.js';
import { madeUpPump, station } from './support/requests.js';

function compare(what: string, { small, large }: { small: number; large: number }): void {
  report(
    what,
    large / small,
    { most: 12 },
    `${Number(large.toPrecision(3))} ms against ${Number(small.toPrecision(3))} ms`,
  );
}

// A tenth of 64 pumps is 6.4, so three requests in five have 6 and two have 7.
const stations = (round: number, sizes: number[]): number =>
  timeEach(
    Array.from({ length: 50 }, (_, index) => station(sizes[index % sizes.length] ?? 0, 15 + round / 10 + index / 1000)),
    (request) => answer(operatingPointCalculation, request),
  ) / 1000;
compare(
  '64 pumps, times a tenth of them',
  await inTurns(21, { small: (round) => stations(round, [6, 6, 6, 7, 7]), large: (round) => stations(round, [64]) }),
);

function selection(size: number): (round: number) => Promise<number> {
  const entries = Array.from({ length: size }, (_, index) => {
    return {
      kind: 'pump',
      id: `pump-${index}`,
      revision: 1,
      builtIn: false,
      deleted: false,
      content: validate(PumpInput, madeUpPump(index)),
    } as const;
  });
  const catalog = new Catalog(entries, BUILT_IN_CATALOG);
  return (round) =>
    milliseconds(() =>
      answer(pumpSelectionCalculation, { ...pumpSelectionCalculation.example, flow: `${110 + round} m3/h` }, catalog),
    );
}
compare(
  'Selection from 5,000 pumps, times that from 500',
  await inTurns(9, { small: selection(500), large: selection(5000) }),
);

const service = await startServer();
const assignment = JSON.parse(readFileSync('examples/assignments/general-service.json', 'utf8'));

/** A class whose students each have their own variant and are all wrong, so that each answer is diagnosed and stored. */
async function submissions(size: number, id: string): Promise<number> {
  const address = `${service.url}/v1/assignments`;
  const students = Array.from({ length: size }, (_, index) => `s${index}`);
  await post(address, { ...assignment, id }, ADMIN_KEY);
  await post(`${address}/${id}/variants`, { students }, ADMIN_KEY);
  const rows = students.map((studentId, index) => {
    const values = { Q: 55 + index / size, H: 20 + index / size, eta: 40, P: 30 };
    return { studentId, answers: Object.entries(values).map(([question, value]) => ({ id: question, value })) };
  });
  let marked = 0;
  const time = await milliseconds(async () => {
    marked = Number(
      /"marked":(\d+)/.exec(
        (await post(`${address}/${id}/submissions/batch`, { submissions: rows }, ADMIN_KEY)).toString(),
      )?.[1],
    );
  });
  if (marked !== size) throw new Error(`Only ${marked} of ${size} were marked`);
  return time;
}
await submissions(300, 'warm-up');
compare('10,000 submissions with diagnosis, times 1,000', {
  small: await submissions(1000, 'small'),
  large: await submissions(10_000, 'large'),
});
await service.stop();
