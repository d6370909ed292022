import { once } from 'node:events';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { StartupError } from '../settings.js';
import type { Connection } from './connection.js';
import { RemoteConnection } from './remote.js';

/** What the thread is told: to run the statements that come over a port, or to close the database and end. */
export type Order = MessagePort | 'close';

/** What it answers once: null when the database is open, or else why it is not. */
export type Opening = string | null;

/** Opens the embedded database on a thread of its own. It runs each statement to its end, however long that takes. */
export async function openEmbeddedThread(dataDir: string): Promise<Connection> {
  const thread = new Worker(new URL('./embedded-thread-main.js', import.meta.url), { workerData: dataDir });
  const [failure] = (await once(thread, 'message')) as [Opening];
  if (failure !== null) throw new StartupError(failure);

  function newPort(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    thread.postMessage(port1 satisfies Order, [port1]);
    return port2;
  }
  const remote = new RemoteConnection();
  remote.use(newPort());
  return {
    adapter: remote.adapter,
    newPort,
    async close() {
      await remote.close();
      thread.postMessage('close' satisfies Order);
      await once(thread, 'exit');
    },
  };
}
