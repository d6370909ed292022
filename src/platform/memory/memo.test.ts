import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import { Memo } from './memo.js';

let reads;
let memo;
beforeEach(() => {
  jest.useFakeTimers();
  reads = [];
  const read = () => new Promise((resolve, reject) => reads.push({ resolve, reject }));
  memo = new Memo(read, { renewMs: 500, trustMs: 1000 });
});
afterEach(() => jest.useRealTimers());

const pass = (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds);

/** What `of` gives without a further read ending. */
const atOnce = () => Promise.race([memo.of('a'), pass(0).then(() => 'waits')]);

async function answer(index, value) {
  reads[index].resolve(value);
  await pass(0);
}

it('reads once for all who ask, and renews a value in use while nobody waits', async () => {
  expect([await atOnce(), await atOnce(), reads.length]).toEqual(['waits', 'waits', 1]);
  await answer(0, 'first');
  await pass(499);
  expect([await atOnce(), reads.length]).toEqual(['first', 1]);
  await pass(1);
  expect([await atOnce(), await atOnce(), reads.length]).toEqual(['first', 'first', 2]);
  await answer(1, 'second');
  await pass(999);
  expect(await atOnce()).toBe('second');
});

it('counts trust from when a read began, however late its answer', async () => {
  memo.refresh('a');
  await pass(999);
  await answer(0, 'first');
  expect(await atOnce()).toBe('first');
  await pass(1000);
  await answer(1, 'second');
  expect(await atOnce()).toBe('waits');
});

it.each(['forget', 'refresh'])('after `%s`, gives nothing that an earlier read brings', async (method) => {
  memo.refresh('a');
  await answer(0, 'first');
  await pass(500);
  await atOnce();
  memo[method]('a');
  await answer(1, 'read before the change');
  expect(await atOnce()).toBe('waits');
  await answer(2, 'changed');
  expect(await atOnce()).toBe('changed');
});

it('keeps neither a null nor a failure', async () => {
  memo.refresh('a');
  await answer(0, null);
  const failed = memo.of('a');
  reads[1].reject(new Error('down'));
  await expect(failed).rejects.toThrow('down');
  expect([await atOnce(), reads.length]).toEqual(['waits', 3]);
});

it('trusts a value no longer for a renewal that fails, and drops one that is gone', async () => {
  memo.refresh('a');
  await answer(0, 'first');
  await pass(500);
  await atOnce();
  reads[1].reject(new Error('down'));
  await pass(499);
  expect(await atOnce()).toBe('first');
  await pass(1);
  expect(await atOnce()).toBe('waits');

  await answer(3, 'second');
  await pass(500);
  await atOnce();
  await answer(4, null);
  expect(await atOnce()).toBe('waits');
});
