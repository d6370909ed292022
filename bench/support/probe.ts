import { Agent, request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { milliseconds, quantile, report } from './measure.js';
import { skid } from './requests.js';

const EVERY_MS = 10;
const TARGET = { most: 100 };

export interface Sending {
  readonly method: string;
  readonly url: string;
  readonly body?: Uint8Array;
  readonly key?: string;
}

const agent = new Agent({ keepAlive: true });

/** Gives the status, and drops the body. `fetch` copies a large one, which would delay the probes on this side. */
function send({ method, url, body, key }: Sending): Promise<number> {
  const headers = { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) };
  return new Promise((resolve, reject) => {
    request(url, { method, agent, headers: body || key ? headers : {} }, (response) => {
      response.on('end', () => resolve(response.statusCode ?? 0)).resume();
    })
      .on('error', reject)
      .end(body);
  });
}

/** One who asks for small calculations. */
export interface Prober {
  readonly name: string;
  readonly key?: string;
  /** In place of the skid's built-in pump. */
  readonly pumps?: object;
}

/** The time in ms of one small calculation. */
export function probe(address: string, { key, pumps }: Prober): Promise<number> {
  const body = Buffer.from(JSON.stringify({ ...skid(), ...(pumps && { pumps }) }));
  return milliseconds(async () => {
    const status = await send({ method: 'POST', url: `${address}/v1/operating-point`, body, key });
    if (status !== 200) throw new Error(`A small calculation got ${status}`);
  });
}

/** The probers take turns at a steady rate, answered or not, until a heavy request ends. The worst served is reported. */
export async function probeDuring(
  what: string,
  heavy: Sending,
  expected: number,
  probers: readonly Prober[],
): Promise<void> {
  const { origin } = new URL(heavy.url);
  let status = 0;
  const took = milliseconds(async () => (status = await send(heavy)));
  const probes: Promise<number>[] = [];
  while (status === 0) {
    for (const prober of probers) {
      probes.push(probe(origin, prober));
      await Promise.race([setTimeout(EVERY_MS), took]);
    }
  }
  if (status !== expected) throw new Error(`${what} got ${status}, not ${expected}`);

  const times = await Promise.all(probes);
  const worst = probers.map((_, place) =>
    quantile(
      times.filter((_, index) => index % probers.length === place),
      0.99,
    ),
  );
  const detail = [
    `${times.length} probes in ${((await took) / 1000).toFixed(1)} s`,
    ...probers.map(({ name }, place) => `${name} ${worst[place]?.toFixed(0)}`),
  ];
  report(`99th percentile in ms, during ${what}`, Math.max(...worst), TARGET, detail.join('; '));
}
