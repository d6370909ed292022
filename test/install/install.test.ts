import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { LIFT, pump } from '../support/builders.js';
import { client } from '../support/client.js';
import { startService } from '../support/service-process.js';
import { near } from '../support/values.js';
import { newAccount } from './account.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const SOURCES = {
  'a tarball': {
    fill: (home) => execFileSync('npm', ['pack', '--loglevel=error', '--pack-destination', home]),
    args: (home) => [
      join(
        home,
        readdirSync(home).find((name) => name.endsWith('.tgz')),
      ),
    ],
  },
  'a git URL': {
    fill(home) {
      execFileSync('git', ['init', '--quiet', '--bare', '--initial-branch=main', join(home, 'voluta.git')]);
      execFileSync('git', ['push', '--quiet', '--no-verify', join(home, 'voluta.git'), 'HEAD:refs/heads/main']);
    },
    args: (home) => ['--install-links', `git+file://${home}/voluta.git`],
  },
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  let account;
  let voluta;
  let service;
  let anyone;

  beforeAll(async () => {
    account = newAccount(SOURCES[source].fill);
    const { home, run, options } = account;
    await run('npm', 'install', '--global', '--prefix', join(home, '.local'), ...SOURCES[source].args(home));
    voluta = join(home, '.local/bin/voluta');
    const settings = {
      ...options.env,
      VOLUTA_DATA_DIR: '.voluta',
      VOLUTA_ADMIN_KEY: undefined,
      VOLUTA_WARM_WORKERS: undefined,
    };
    service = await startService(settings, { ...options, command: voluta, args: ['serve'] });
    anyone = client(undefined, service.url);
  });
  afterAll(async () => {
    await service?.stop();
    account?.remove();
  });

  it('voluta calc solves the example that comes with it', async () => {
    const example = join(account.home, '.local/lib/node_modules/voluta/examples/skid.json');
    expect(await account.run(voluta, '--version')).toContain(version);
    expect(JSON.parse(await account.run(voluta, 'calc', 'operating-point', example)).flow).toEqual(near(3.445, 1e-3));
  });

  it('voluta serve keeps a pump in a database of its own, not as root, and finds its operating point', async () => {
    const admin = client(/shown only this once: (\S+)/.exec(service.output())[1], service.url);
    await admin.ok('POST', '/v1/pumps', { id: 'p', ...pump(50) });
    expect((await admin.ok('POST', '/v1/operating-point', { ...LIFT, pumps: { model: 'p' } })).flow).toEqual(near(40));
    expect(statSync(join(account.home, '.voluta/postgres')).uid).not.toBe(0);
  });

  it('draws a chart and writes a report, on a worker', async () => {
    expect(await anyone.ok('POST', '/v1/operating-point/chart', LIFT)).toContain('<svg');
    expect(await anyone.ok('POST', '/v1/operating-point/report', LIFT)).toContain('<math');
  });

  it.each(['/', '/student', '/docs', '/graphql'])('serves the page %s with its scripts and styles', async (path) => {
    const html = await anyone.ok('GET', path, undefined, { accept: 'text/html' });
    const files = [...html.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)=["']([^"']+)/g)]
      .map(([, address]) => new URL(address, service.url + path))
      .filter(({ protocol }) => protocol !== 'data:');
    expect(files.length).toBeGreaterThan(1);
    for (const { origin, pathname } of files) {
      expect([origin, pathname, (await anyone.get(pathname)).status]).toEqual([service.url, pathname, 200]);
    }
  });

  it('stops cleanly on SIGTERM', async () => {
    expect(await service.stop()).toEqual({ code: 0, signal: null });
  });
});
