import { expect, it } from '@jest/globals';
import { LIFT, pump, system } from '../support/builders.js';
import { ANYONE, refusalOf, solve } from '../support/client.js';
import { near } from '../support/values.js';

it('gives each item of a batch what it would get alone', async () => {
  const requests = [
    LIFT,
    { ...LIFT, system: system(99) },
    { ...LIFT, fluid: { temperature: 20 } },
    { ...LIFT, pumps: { model: 'x' }, locale: 'pt-BR' },
  ];
  const { items, succeeded, failed } = await solve('batch', {
    items: requests.map((operatingPoint) => ({ operatingPoint })),
  });
  const alone = await Promise.all(requests.map((request) => ANYONE.post('/v1/operating-point', request)));
  expect(items.map(({ status, result, error }) => [status, result ?? error])).toEqual(
    alone.map(({ status, body }) => [status, body]),
  );
  expect([succeeded, failed]).toEqual([1, 3]);
});

it('refuses an item that names no one calculation, and only that item', async () => {
  const { items } = await solve('batch', {
    items: [7, {}, { nothing: {} }, { fluid: {}, npsh: {} }, { fluid: { friction: '\0' } }, { fluid: {} }],
  });
  expect(items.map(({ status }) => status)).toEqual([400, 400, 400, 400, 400, 200]);
});

it("uses the batch's units where an item names none", async () => {
  const items = [{ operatingPoint: LIFT }, { operatingPoint: { ...LIFT, units: { flow: 'm3/d' } } }];
  const answer = await solve('batch', { items, units: { flow: 'L/h' }, outputs: ['flow'] });
  expect(answer.items.map(({ result }) => [result.flow, result.units.flow, result.head])).toEqual([
    [near(40_000), 'L/h', undefined],
    [near(960), 'm3/d', undefined],
  ]);
});

it('sweeps every combination, the last parameter fastest', async () => {
  const parameters = [
    { path: 'pumps', values: [pump(50), pump(68)] },
    { path: 'system.staticHead', range: { from: 18, to: 60, steps: 1, unit: 'm' } },
  ];
  const { items } = await solve('sweep', { problem: { operatingPoint: LIFT }, parameters, outputs: ['pumps[0].flow'] });
  expect(items.map(({ values, result, error }) => [values[1].value, result?.['pumps[0].flow'] ?? error.code])).toEqual([
    [18, near(40)],
    [60, 'no-operating-point'],
    [18, near(50)],
    [60, near(20)],
  ]);
});

it("refuses an item in which one parameter shortens the list of another's", async () => {
  const [loss] = LIFT.system.discharge;
  const problem = { operatingPoint: { ...LIFT, system: { ...LIFT.system, discharge: [loss, loss] } } };
  const parameters = [
    { path: 'system.discharge', values: [[]] },
    { path: 'system.discharge[1].loss', values: ['1 m'] },
  ];
  expect((await solve('sweep', { problem, parameters })).items).toMatchObject([{ status: 400 }]);
});

const wide = { path: 'system.staticHead', range: { from: 0, to: 1, steps: 100, unit: 'm' } };

it.each([
  [{ parameters: [{ path: '__proto__.x', values: [1] }] }, 'parameters[0].path unknown-path'],
  [{ parameters: [{ path: 'system.discharge[1].loss', values: [1] }] }, 'parameters[0].path unknown-path'],
  [{ parameters: [{ path: 'system.discharge.loss', values: [1] }] }, 'parameters[0].path unknown-path'],
  [{ parameters: [{ path: 'system.discharge[00].loss', values: [1] }] }, 'parameters[0].path unknown-path'],
  [{ parameters: [wide], outputs: ['flwo'] }, 'outputs[0] unknown-path'],
  [{ parameters: [wide, wide] }, 'parameters limit-exceeded'],
])('refuses the sweep %j', async (fields, error) => {
  expect(refusalOf(await ANYONE.post('/v1/sweep', { problem: { operatingPoint: LIFT }, ...fields }))).toEqual([
    400,
    error,
  ]);
});

it('takes 10,000 items, and no more', async () => {
  const items = Array(10_000).fill({ operatingPoint: LIFT });
  expect((await solve('batch', { items, outputs: ['flow'] })).succeeded).toBe(10_000);
  expect(refusalOf(await ANYONE.post('/v1/batch', { items: [...items, {}] }))).toEqual([400, 'items limit-exceeded']);
});
