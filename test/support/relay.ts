import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Stands in front of the tests' PostgreSQL server, and fails as a network does. Connect to its `url`. */
export async function relayTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const { hostname, port } = url;
  const sockets: Socket[] = [];
  const lost = new Set<Socket>();
  let state: 'open' | 'cut' | 'silent' = 'open';
  function forward(from: Socket, to: Socket) {
    sockets.push(from);
    from.on('data', (bytes) => state === 'silent' || lost.has(from) || to.write(bytes));
    from.on('error', () => undefined).on('close', () => to.destroy());
  }
  const server = createServer((near) => {
    if (state === 'cut') return void near.destroy();
    const far = connect(Number(port || 5432), hostname);
    forward(near, far);
    forward(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: url.href,
    cut() {
      state = 'cut';
      for (const socket of sockets) socket.destroy();
    },
    /** Connections stay open, and what is sent on them is lost. */
    silence: () => (state = 'silent'),
    /** The same for good, but only for the connections made so far, as after a failover. */
    lose: () => sockets.forEach((socket) => lost.add(socket)),
    mend: () => (state = 'open'),
    close: () => server.close(),
  };
}
