// Resident memory on a PostgreSQL server, over requests that all differ.
import { startServer, throughput } from './support/load.js';
import { report } from './support/measure.js';
import { skid } from './support/requests.js';

const service = await startServer();
const sizes: number[] = [];
for (let step = 0; step < 40; step++) {
  await throughput(`${service.url}/v1/operating-point`, Array.from({ length: 10_000 }, skid));
  const metrics = await (await fetch(`${service.url}/metrics`)).text();
  sizes.push(Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 2 ** 20);
}
await service.stop();

for (const [what, run] of [
  ['in the first 100,000 requests', sizes.slice(0, 10)],
  ['in the next 300,000', sizes.slice(10)],
] as const) {
  const detail = `after each 10,000: ${run.map(Math.round).join(', ')}`;
  report(`The most resident MB ${what}`, Math.max(...run), { most: 300 }, detail);
}
