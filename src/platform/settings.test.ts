import { resolve } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { readSettings, StartupError } from './settings.js';

describe('settings', () => {
  it('has the documented defaults, also where a variable is empty', () => {
    expect(readSettings({ PORT: '', DATABASE_URL: ' ', VOLUTA_DATA_DIR: '' })).toEqual({
      port: 3000,
      host: '127.0.0.1',
      databaseUrl: null,
      dataDir: resolve('.voluta'),
      adminKey: null,
      isPublic: true,
      rateLimit: 12000,
      corsOrigins: '*',
      trustProxy: false,
      publicUrl: null,
      frameAncestors: ['*'],
      logLevel: 'info',
      workers: 2,
      warmWorkers: 1,
      workSeconds: 120,
      ltiAllowHttp: false,
      ltiTimeoutSeconds: 20,
    });
  });

  it.each([
    ['PORT', '0', { port: 0 }],
    ['DATABASE_URL', 'postgresql://db/voluta', { warmWorkers: 0 }],
    ['VOLUTA_WARM_WORKERS', '2', { warmWorkers: 2 }],
    ['PORT', '8080\r', { port: 8080 }],
    ['HOST', '::', { host: '::' }],
    ['HOST', 'localhost', { host: 'localhost' }],
    ['DATABASE_URL', 'postgres://a:b@db/c?schema=public', { databaseUrl: 'postgres://a:b@db/c?schema=public' }],
    ['DATABASE_URL', 'postgresql://a@/c?host=/run/pg', { databaseUrl: 'postgresql://a@/c?host=/run/pg' }],
    ['VOLUTA_ADMIN_KEY', 'k', { adminKey: 'k' }],
    ['VOLUTA_PUBLIC', 'FALSE', { isPublic: false }],
    ['VOLUTA_RATE_LIMIT', '0', { rateLimit: 0 }],
    ['VOLUTA_CORS_ORIGINS', 'none', { corsOrigins: [] }],
    [
      'VOLUTA_CORS_ORIGINS',
      'https://A.test/, http://b.test:81',
      { corsOrigins: ['https://a.test', 'http://b.test:81'] },
    ],
    ['VOLUTA_TRUST_PROXY', 'true', { trustProxy: true }],
    ['VOLUTA_TRUST_PROXY', 'loopback,10.0.0.0/8', { trustProxy: ['loopback', '10.0.0.0/8'] }],
    ['VOLUTA_PUBLIC_URL', 'https://a.test/voluta/', { publicUrl: 'https://a.test/voluta' }],
    ['VOLUTA_FRAME_ANCESTORS', "'self' https://*.a.test", { frameAncestors: ["'self'", 'https://*.a.test'] }],
    ['VOLUTA_FRAME_ANCESTORS', 'none', { frameAncestors: ["'none'"] }],
    ['VOLUTA_LTI_ALLOW_HTTP', 'true', { ltiAllowHttp: true }],
    ['VOLUTA_LTI_TIMEOUT_SECONDS', '5', { ltiTimeoutSeconds: 5 }],
    ['VOLUTA_LOG_LEVEL', 'WARN', { logLevel: 'warn' }],
  ])('reads %s=%j', (name, text, expected) => {
    expect(readSettings({ [name]: text })).toMatchObject(expected);
  });

  it.each([
    ['PORT', '65536'],
    ['PORT', '3000abc'],
    ['HOST', 'localhost:3000'],
    ['HOST', '127.0.0'],
    ['DATABASE_URL', 'mysql://a@db/c'],
    ['DATABASE_URL', 'postgresql://a@db/c?schema=other'],
    ['VOLUTA_ADMIN_KEY', 'two words'],
    ['VOLUTA_PUBLIC', 'flase'],
    ['VOLUTA_RATE_LIMIT', '-1'],
    ['VOLUTA_RATE_LIMIT', '12.000'],
    ['VOLUTA_CORS_ORIGINS', 'a.test'],
    ['VOLUTA_CORS_ORIGINS', 'https://a.test/page'],
    ['VOLUTA_CORS_ORIGINS', 'https://*.a.test'],
    ['VOLUTA_TRUST_PROXY', '1'],
    ['VOLUTA_TRUST_PROXY', '10.0.0.0/33'],
    ['VOLUTA_PUBLIC_URL', 'https://a.test/?x=1'],
    ['VOLUTA_FRAME_ANCESTORS', 'https://a.test;script-src'],
    ['VOLUTA_LOG_LEVEL', 'loud'],
  ])('refuses %s=%j, with its name and a remedy', (name, text) => {
    expect(() => readSettings({ [name]: text })).toThrow(StartupError);
    expect(() => readSettings({ [name]: text })).toThrow(new RegExp(`^${name} .*\\. Use `));
  });

  it('names every bad setting at once, and repeats no secret', () => {
    const read = () => readSettings({ PORT: 'x', DATABASE_URL: 'pg://a:secret@db', VOLUTA_ADMIN_KEY: 'a secret' });
    expect(read).toThrow(/^DATABASE_URL .*\nPORT .*\nVOLUTA_ADMIN_KEY /);
    expect(read).not.toThrow(/secret/);
  });
});
