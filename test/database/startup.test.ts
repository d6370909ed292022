import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, it } from '@jest/globals';
import { startService } from '../support/service-process.js';

describe('starting the service', () => {
  it('stops on a bad setting, with its name and no stack', async () => {
    await expect(startService({ VOLUTA_RATE_LIMIT: 'many' })).rejects.toMatchObject({
      exitCode: 1,
      output: expect.stringMatching(/^VOLUTA_RATE_LIMIT cannot be "many"\. Use [^\n]*\n$/),
    });
  });

  it('stops on a database server that does not answer, without showing the password', async () => {
    const server = createServer((socket) => socket.destroy());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    const error = await startService({ DATABASE_URL: `postgresql://a:hunter2@127.0.0.1:${port}/b` }).catch((e) => e);
    server.close();
    expect(error).toMatchObject({ exitCode: 1, output: expect.stringMatching(/^Cannot use .*DATABASE_URL[^\n]*\n$/) });
    expect(error.output).not.toContain('hunter2');
  });

  it('serves again on the same storage after it is killed, and ends cleanly on SIGTERM', async () => {
    const first = await startService({ VOLUTA_WARM_WORKERS: '1' });
    await first.kill();
    const second = await first.restart();
    const { status } = await fetch(`${second.url}/health`);
    const ended = await second.stop();
    expect(status).toBe(200);
    expect(ended).toEqual({ code: 0, signal: null });
  }, 300_000);
});
