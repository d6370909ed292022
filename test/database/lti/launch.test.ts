import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { client } from '../../support/client.js';
import { ALLOW_HTTP, ASSIGNMENT, newCourse, postForm, stopPlatforms } from '../../support/lti-platform-course.js';
import { LINKING, listen, LTI, newKey, ROLE } from '../../support/lti-platform.js';
import { ADMIN_KEY, startService } from '../../support/service-process.js';

const TEACHER = { user: 'rui', role: 'Instructor' };
const PICKING = { ...TEACHER, activity: null };
const STRANGER = newKey();
const { system, pumps } = ASSIGNMENT.problem.operatingPoint;
const LARGE_PROBLEM = { operatingPoint: { system, pumps: { parallel: [{ ...pumps, count: 40 }] } } };
const now = () => Math.floor(Date.now() / 1000);
const outcomeOf = ({ status, code }) => `${status} ${code ?? ''}`.trim();

let service, course;
beforeAll(async () => {
  service = await startService({ ...ALLOW_HTTP, VOLUTA_FRAME_ANCESTORS: 'https://lms.example' });
  course = await newCourse(service.url);
});
afterAll(() => Promise.all([service?.stop(), stopPlatforms()]));

describe('a login', () => {
  const parameters = (changes = {}) => ({ ...course.platform.initiate({ user: 'ana', activity: 'a1' }), ...changes });

  it('comes by GET too, passes both hints on unchanged, and sets a cookie that a frame can keep', async () => {
    const sent = parameters();
    const { status, headers } = await client(undefined, service.url).get(`/lti/login?${new URLSearchParams(sent)}`);
    const { searchParams } = new URL(headers.get('location'));
    expect([status, searchParams.get('login_hint'), searchParams.get('lti_message_hint')]).toEqual([
      302,
      'ana',
      sent.lti_message_hint,
    ]);
    expect(headers.get('set-cookie')).toMatch(/^__Host-.*; HttpOnly; Secure; SameSite=None; Partitioned$/);
  });

  it.each([
    [{ client_id: '' }, '303'],
    [{ login_hint: '' }, '400 missing-parameter'],
    [{ iss: 'https://other.example' }, '400 unknown-platform'],
    [{ iss: '\0' }, '400 unknown-platform'],
    [{ client_id: 'other' }, '400 unknown-platform'],
    [{ target_link_uri: 'https://other.example/lti/launch' }, '400 wrong-target'],
  ])('with %j is %s', async (changes, outcome) => {
    expect(outcomeOf(await course.post('/lti/login', parameters(changes)))).toBe(outcome);
  });

  it('tells apart two Canvas sites, which share an issuer', async () => {
    const sites = [await newCourse(service.url, { kind: 'canvas' }), await newCourse(service.url, { kind: 'canvas' })];
    const ids = await Promise.all(sites.map(async (site) => (await site.pageOf(await site.launch())).studentId));
    expect(new Set(ids).size).toBe(2);
    const unnamed = { ...sites[0].platform.initiate({ user: 'ana' }), client_id: '' };
    expect(outcomeOf(await course.post('/lti/login', unnamed))).toBe('400 unknown-platform');
  });

  it('tries a cookie in a frame before it spends the hint', async () => {
    const framed = { 'sec-fetch-dest': 'iframe' };
    const { location, cookie } = await course.post('/lti/login', parameters(), framed);
    const again = new URL(location).searchParams;
    expect((await course.post('/lti/login', again, { ...framed, cookie })).location).toContain(
      `${course.platform.url}/auth?`,
    );
    expect(outcomeOf(await course.post('/lti/login', again, framed))).toBe('200 cookie-missing');
  });
});

describe('a launch', () => {
  it.each([
    ['nothing wrong', () => ({}), '303'],
    ['one audience in a list', (id) => ({ aud: [id] }), '303'],
    ['two audiences and our azp', (id) => ({ aud: ['other', id], azp: id }), '303'],
    ['a clock a little ahead', () => ({ iat: now() + 30 }), '303'],
    ['an issuer with one more slash', () => ({ iss: `${course.platform.issuer}/` }), '401 wrong-issuer'],
    ['another audience', (id) => ({ aud: 'other', azp: id }), '401 wrong-audience'],
    ['other audiences', (id) => ({ aud: ['other', `${id}x`], azp: id }), '401 wrong-audience'],
    ['two audiences and no azp', (id) => ({ aud: [id, 'other'] }), '401 wrong-audience'],
    ['another azp', () => ({ azp: 'other' }), '401 wrong-audience'],
    ['a past exp', () => ({ exp: now() - 120 }), '401 launch-expired'],
    ['no exp', () => ({ exp: undefined }), '401 launch-expired'],
    ['a future iat', () => ({ iat: now() + 3600 }), '401 launch-expired'],
    ['a future nbf', () => ({ nbf: now() + 3600 }), '401 launch-expired'],
    ['another nonce', () => ({ nonce: 'other' }), '401 wrong-nonce'],
    ['no nonce', () => ({ nonce: undefined }), '401 wrong-nonce'],
    ['an unknown deployment', () => ({ [`${LTI}/deployment_id`]: '2' }), '401 unknown-deployment'],
    ['another version', () => ({ [`${LTI}/version`]: '1.1' }), '400 wrong-version'],
    ['another message type', () => ({ [`${LTI}/message_type`]: 'LtiStartProctoring' }), '400 unsupported-message'],
    ['another target', () => ({ [`${LTI}/target_link_uri`]: `${service.url}/lti/launch?x` }), '400 wrong-target'],
    ['no target', () => ({ [`${LTI}/target_link_uri`]: undefined }), '400 wrong-target'],
    ['no resource link', () => ({ [`${LTI}/resource_link`]: null }), '400 unsupported-message'],
    ['no user', () => ({ sub: undefined }), '401 anonymous-launch'],
    [
      'no role in the course',
      () => ({ [`${LTI}/roles`]: [`${ROLE}/institution/person#Instructor`] }),
      '403 no-course-role',
    ],
    ['no assignment', () => ({ [`${LTI}/custom`]: undefined }), '404 no-assignment'],
  ])('with %s', async (_, changes, outcome) => {
    expect(outcomeOf(await course.launch({}, changes(course.platform.clientId)))).toBe(outcome);
  });

  const own = () => course.platform.key;
  const signedAs = (alg, key) => (token) => token.setProtectedHeader({ alg, kid: own().kid }).sign(key());
  const unsigned = async (token) =>
    `${btoa('{"alg":"none"}').replaceAll('=', '')}.${(await signedAs('RS256', () => own().privateKey)(token)).split('.')[1]}.`;

  it.each([
    ["a stranger's key", signedAs('RS256', () => STRANGER.privateKey)],
    ['RS512', signedAs('RS512', () => own().privateKey)],
    [
      'HS256 on the public key',
      signedAs('HS256', () => Buffer.from(own().publicKey.export({ type: 'spki', format: 'pem' }))),
    ],
    ['no signature', unsigned],
    ['what is no token', () => 'a.b'],
  ])('is refused for %s', async (_, sign) => {
    expect(outcomeOf(await course.launch({}, {}, sign))).toBe('401 bad-signature');
  });

  it('passes once, however many copies race', async () => {
    const { form, cookie } = await course.prepare();
    const outcomes = await Promise.all(
      [1, 2, 3, 4].map(async () => outcomeOf(await course.post('/lti/launch', form, { cookie }))),
    );
    expect(outcomes.sort()).toEqual(['303', ...Array(3).fill('401 unknown-state')]);
  });

  it('is bound to the browser that logged in, which may hold several at once', async () => {
    const [first, second] = [await course.prepare(), await course.prepare()];
    const send = (form, cookie) => course.post('/lti/launch', form, { cookie });
    for (const cookie of ['', second.cookie, first.cookie.replace(/=.*/, '=guess')]) {
      const refused = await send(first.form, cookie);
      expect(outcomeOf(refused)).toBe('401 cookie-missing');
      expect(refused.link).toContain(`${service.url}/lti/login?iss=`);
    }
    const both = `${first.cookie}; ${second.cookie}`;
    expect(outcomeOf(await send({ ...first.form, state: second.form.state }, both))).toBe('401 wrong-nonce');
    expect(outcomeOf(await send({ ...first.form, state: 'made-up' }, both))).toBe('401 unknown-state');
    expect([(await send(second.form, both)).status, (await send(first.form, both)).status]).toEqual([303, 303]);
  });

  it("fails on a page that says what to do, in the platform's language, with its text escaped", async () => {
    const { html, headers } = await course.launch({ locale: 'pt_br' }, { [`${LTI}/deployment_id`]: '<img src=x>' });
    expect(html).toContain('envie esta página ao professor');
    expect(html).toContain('&lt;img src=x&gt;');
    expect(headers.get('content-security-policy')).toContain('frame-ancestors https://lms.example');
    expect(outcomeOf(await course.post('/lti/launch', { error: 'login_required' }))).toBe('401 platform-refused');
  });
});

describe("a platform's keys", () => {
  it('are fetched once, and again for an unknown kid', async () => {
    const { launch, platform } = await newCourse(service.url);
    expect([(await launch()).status, (await launch()).status, platform.keySetFetches]).toEqual([303, 303, 1]);
    platform.key = STRANGER;
    expect([(await launch()).status, platform.keySetFetches]).toEqual([303, 2]);
  });

  it('may be pasted, in any usual form', async () => {
    const { launch, platform, reregister } = await newCourse(service.url);
    const { publicKey } = platform.key;
    const pem = publicKey.export({ type: 'spki', format: 'pem' });
    const jwk = publicKey.export({ format: 'jwk' });
    const forms = [
      pem.replaceAll('\n', '\r\n'),
      pem.replaceAll('\n', ' '),
      pem.replaceAll('\n', '\\n'),
      publicKey.export({ type: 'pkcs1', format: 'pem' }),
    ];
    for (const pasted of [...forms, `\ufeff${JSON.stringify(jwk)}`, JSON.stringify({ keys: [jwk] })]) {
      await reregister({ keySetUrl: null, publicKey: pasted });
      expect([pasted, (await launch()).status]).toEqual([pasted, 303]);
    }
    platform.key = STRANGER;
    expect([outcomeOf(await launch()), platform.keySetFetches]).toEqual(['401 bad-signature', 0]);
  });

  it('are not read through a redirect, nor past the size limit', async () => {
    let calls = 0;
    const elsewhere = await listen(() => ({ status: 200, body: { calls: (calls += 1) } }));
    const { launch, platform } = await newCourse(service.url, { registration: { serviceHosts: [elsewhere.url] } });
    for (const [fault, detail] of [
      [{ status: 302, headers: { location: elsewhere.url } }, 'redirected'],
      [{ status: 200, body: ' '.repeat(300_000) }, 'answer-too-large'],
    ]) {
      platform.keySetFault = fault;
      const refused = await launch();
      expect([outcomeOf(refused), refused.html.includes(detail)]).toEqual(['503 key-set-unavailable', true]);
    }
    await elsewhere.stop();
    expect(calls).toBe(0);
  });
});

describe('a learner', () => {
  it("lands on their own variant each time, in the platform's language, with no key", async () => {
    const parameters = [{ name: 'lift', path: 'system.staticHead', from: 5, to: 15, step: 0.01, unit: 'm' }];
    const { launch, pageOf } = await newCourse(service.url, {
      assignment: { parameters, statement: { en: 'Lift {lift}.' } },
    });
    const launches = [
      await launch({ locale: 'pt_br' }),
      await launch({ locale: 'en-GB' }),
      await launch({ user: 'bia' }),
    ];
    expect(launches.map(({ location }) => location.split('#')[0].slice(service.url.length))).toEqual(
      ['pt-BR', 'en', 'en'].map((locale) => `/student?locale=${locale}`),
    );
    const [ana, again, bia] = await Promise.all(launches.map(pageOf));
    expect(again).toEqual(ana);
    expect(ana).toMatchObject({ studentId: expect.stringMatching(/^lti-[0-9a-f]{20}$/), key: null, solution: null });
    expect(bia.studentId).not.toBe(ana.studentId);
  });

  it('gets a variant that is too large for the serving thread', async () => {
    const { launch, pageOf } = await newCourse(service.url, { assignment: { problem: LARGE_PROBLEM } });
    expect((await pageOf(await launch())).assignmentId).toBe(ASSIGNMENT.id);
  });

  it('reaches nothing else, even as an instructor of the institution', async () => {
    const roles = { [`${LTI}/roles`]: [`${ROLE}/institution/person#Instructor`, 'Learner'] };
    const { token } = await course.launch({}, roles);
    expect((await client(token, service.url).get(`/v1/assignments/${ASSIGNMENT.id}`)).status).toBe(401);
    for (const path of ['/lti/class', '/lti/pick'])
      expect(outcomeOf(await course.post(path, { pass: token }))).toBe('401 page-expired');
    expect(outcomeOf(await course.launch({ activity: null }, roles))).toBe('403 instructors-only');
    const subRole = { [`${LTI}/roles`]: [`${ROLE}/membership/Learner#Instructor`] };
    expect(outcomeOf(await course.launch({ activity: null }, subRole))).toBe('403 instructors-only');
  });

  it('has a name and an e-mail address stored only while the workspace asks for them', async () => {
    const { launch, scores, reregister } = await newCourse(service.url);
    await launch();
    expect(await scores()).toMatchObject([{ userId: 'ana', name: null, email: null, status: 'unanswered' }]);
    await reregister({ keepNames: true });
    await launch();
    expect(await scores()).toMatchObject([{ name: 'ana <b>Souza</b>', email: 'ana@example.edu' }]);
    expect((await launch(TEACHER)).html).toContain('ana &lt;b&gt;Souza');
    await reregister({});
    expect(await scores()).toMatchObject([{ name: null, email: null }]);
    expect(service.output()).not.toMatch(/Souza|ana@/);
  });
});

describe('an instructor', () => {
  it("lands on the class summary, with only their own activity's learners", async () => {
    const { launch, answer, platform } = await newCourse(service.url);
    platform.activities.set('a2', platform.activities.get('a1'));
    await answer(await launch({ user: 'ana-here' }), 50);
    await answer(await launch({ user: 'bia-elsewhere', activity: 'a2' }), 100);
    const { html } = await launch(TEACHER, { [`${LTI}/roles`]: [`${ROLE}/membership/Instructor#TeachingAssistant`] });
    expect(html).toContain('Roof tank &lt;i&gt;');
    expect(html).toMatch(/Mean<\/dt>\s*<dd>75 %/);
    expect([html.includes('ana-here'), html.includes('bia-elsewhere')]).toEqual([true, false]);
  });

  it('lands there too when the variants are too large for the serving thread', async () => {
    const { launch, answer } = await newCourse(service.url, { assignment: { problem: LARGE_PROBLEM } });
    await answer(await launch(), 0);
    expect((await launch(TEACHER)).html).toMatch(/Submitted<\/dt>\s*<dd>1</);
  });

  it('deep-links an assignment with its grade column, or cancels', async () => {
    const { launch, post, platform } = await newCourse(service.url, { assignment: { dueAt: '2099-01-01T00:00:00Z' } });
    const { pass } = await launch(PICKING);
    const pick = (fields) => post('/lti/pick', { pass, locale: 'pt-BR', ...fields });
    expect((await pick({ search: 'AGUA' })).html).toContain('value="roof-tank"');
    expect((await pick({ search: 'skid' })).html).not.toContain('value="roof-tank"');
    expect((await pick({ assignment: 'roof-tank', points: '-1' })).status).toBe(400);
    for (const fields of [
      { cancel: '1', assignment: 'roof-tank' },
      { assignment: 'roof-tank', points: '10' },
    ]) {
      expect((await postForm(`${platform.url}/return`, { JWT: (await pick(fields)).jwt })).status).toBe(200);
    }
    expect([...platform.activities.values()].slice(1)).toEqual([
      {
        type: 'ltiResourceLink',
        title: "Caixa-d'água",
        url: `${service.url}/lti/launch`,
        custom: { voluta_assignment: 'roof-tank' },
        lineItem: { label: "Caixa-d'água", scoreMaximum: 10, resourceId: 'roof-tank' },
        submission: { endDateTime: '2099-01-01T00:00:00.000Z' },
      },
    ]);
  });

  it.each([
    [{ deep_link_return_url: 'javascript:alert(1)', accept_types: ['ltiResourceLink'] }],
    [{ deep_link_return_url: 'https://lms.example/return', accept_types: ['file'] }],
  ])('cannot deep-link with %j', async (settings) => {
    expect(outcomeOf(await course.launch(PICKING, { [`${LINKING}/deep_linking_settings`]: settings }))).toBe(
      '400 unsupported-message',
    );
  });

  it("reaches no other workspace's assignment, by the picker or a custom parameter", async () => {
    const other = await newCourse(service.url, { assignment: { id: 'theirs' } });
    const { pass, html } = await course.launch(PICKING);
    expect(html).not.toContain('theirs');
    expect(outcomeOf(await course.post('/lti/pick', { pass, assignment: 'theirs' }))).toBe('404 no-assignment');
    const custom = { [`${LTI}/custom`]: { voluta_assignment: 'theirs' } };
    for (const visit of [{}, TEACHER]) expect(outcomeOf(await course.launch(visit, custom))).toBe('404 no-assignment');
    expect((await other.launch({}, custom)).status).toBe(303);
  });

  it('holds a short-lived pass that serves one page, until the platform is deleted', async () => {
    const { launch, post, admin } = await newCourse(service.url);
    const [{ pass }, picker] = [await launch(TEACHER), await launch(PICKING)];
    const [header, body, signature] = pass.split('.');
    const claims = JSON.parse(Buffer.from(body, 'base64url').toString());
    expect(claims.exp).toBeLessThanOrEqual(now() + 3600);
    const forged = [
      header,
      Buffer.from(JSON.stringify({ ...claims, exp: claims.exp + 1 })).toString('base64url'),
      signature,
    ].join('.');
    const statusFor = async (path, given) => (await post(path, { pass: given })).status;
    expect([await statusFor('/lti/class', pass), await statusFor('/lti/class', forged)]).toEqual([200, 401]);
    expect([await statusFor('/lti/pick', pass), await statusFor('/lti/class', picker.pass)]).toEqual([401, 401]);
    expect((await client(pass, service.url).get('/v1/assignments')).status).toBe(401);
    await admin().ok('DELETE', '/v1/lti/platforms/moodle');
    expect([await statusFor('/lti/class', pass), await statusFor('/lti/pick', picker.pass)]).toEqual([401, 401]);
  });
});

it("rotates the tool's key, and publishes the old one until it is revoked", async () => {
  const operator = client(ADMIN_KEY, service.url);
  const published = async () => (await operator.ok('GET', '/lti/jwks')).keys;
  const [old] = await published();
  expect(Object.keys(old).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
  const { pass } = await course.launch(TEACHER);

  const { items } = await operator.ok('POST', '/v1/lti/keys', {});
  expect(items).toEqual([
    expect.objectContaining({ publishedUntil: null }),
    { kid: old.kid, createdAt: expect.any(String), publishedUntil: expect.any(String) },
  ]);
  expect((await published()).map(({ kid }) => kid)).toEqual(items.map(({ kid }) => kid));
  expect(atob((await course.launch(TEACHER)).pass.split('.')[0])).toContain(items[0].kid);
  expect((await course.post('/lti/class', { pass })).status).toBe(200);

  await operator.ok('POST', '/v1/lti/keys', { revokeEarlier: true });
  expect(await published()).toHaveLength(1);
  expect((await course.post('/lti/class', { pass })).status).toBe(401);
});
