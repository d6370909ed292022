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

/** The time in ms of one small calculation. */
export function probe(address: string, key?: string): Promise<number> {
  const body = Buffer.from(JSON.stringify(skid()));
  return milliseconds(async () => {
    const status = await send({ method: 'POST', url: `${address}/v1/operating-point`, body, key });
    if (status !== 200) throw new Error(`A small calculation got ${status}`);
  });
}

/** Probes at a steady rate, answered or not, until a heavy request ends. Every tenth probe also goes with a key. */
export async function probeDuring(what: string, heavy: Sending, expected: number, key: string): Promise<void> {
  const { origin } = new URL(heavy.url);
  let status = 0;
  const took = milliseconds(async () => (status = await send(heavy)));
  const plain: Promise<number>[] = [];
  const keyed: Promise<number>[] = [];
  while (status === 0) {
    if (plain.push(probe(origin)) % 10 === 1) keyed.push(probe(origin, key));
    await Promise.race([setTimeout(EVERY_MS), took]);
  }
  if (status !== expected) throw new Error(`${what} got ${status}, not ${expected}`);

  const [times, keyedTimes] = await Promise.all([Promise.all(plain), Promise.all(keyed)]);
  const detail = [
    `${times.length} probes in ${((await took) / 1000).toFixed(1)} s`,
    `the slowest ${Math.max(...times).toFixed(0)} ms`,
    `with a key ${quantile(keyedTimes, 0.99).toFixed(0)} ms`,
  ];
  report(`99th percentile in ms, during ${what}`, quantile(times, 0.99), TARGET, detail.join('; '));
}
