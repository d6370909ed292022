import { expect, it } from '@jest/globals';
import { Turns } from './turns.js';

it('serves the line in order, and turns away what would overfill it', async () => {
  const turns = new Turns(1, { requests: 2, bytes: 10, milliseconds: 1e6 });
  const served = [];
  expect(await turns.take('a', 99)).toBe(true);
  const first = turns.take('a', 6).then(() => served.push('first'));
  expect(await turns.take('b', 5)).toBe(false);
  const second = turns.take('b', 4).then(() => served.push('second'));
  expect(await turns.take('c', 0)).toBe(false);

  for (let done = 0; done < 3; done++) turns.release();
  await Promise.all([first, second]);
  expect([served, turns.working, turns.waiting]).toEqual([['first', 'second'], 0, 0]);
});

it.each([
  ['requests', { requests: 10, bytes: 1000 }],
  ['bytes', { requests: 1000, bytes: 10 }],
])('keeps room for others when one caller sends too many %s', async (_, limits) => {
  const turns = new Turns(1, { ...limits, milliseconds: 1e6 });
  await turns.take('a', 0);
  const asked = [...'aaaaaaaaaabc'].map((caller) => turns.take(caller, 1));
  while (turns.working > 0) turns.release();
  expect(await Promise.all(asked)).toEqual([...Array(8).fill(true), false, false, true, true]);
});

it('turns away one that has waited too long', async () => {
  const turns = new Turns(1, { requests: 2, bytes: 10, milliseconds: 1 });
  await turns.take('a', 0);
  expect([await turns.take('a', 0), turns.waiting]).toEqual([false, 0]);
});

it("does not keep one caller behind all of another's requests", async () => {
  const turns = new Turns(1, { requests: 9, bytes: 0, milliseconds: 1e6 });
  const served = [];
  await turns.take('a', 0);
  const line = ['a1', 'a2', 'a3', 'b1', 'b2', 'c1'].map(async (name) => {
    await turns.take(name[0], 0);
    served.push(name);
    turns.release();
  });
  turns.release();
  await Promise.all(line);
  expect(served).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'a3']);
});
