import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { StartupError } from '../settings.js';
import type { Opening, Order } from './embedded-thread.js';
import { openEmbedded } from './embedded.js';
import { readMigrations } from './migrations.js';
import { serveDatabase } from './remote.js';

// The thread that holds the embedded database. See embedded-thread.ts for its other end.

const parent = parentPort as MessagePort;

try {
  const connection = await openEmbedded(workerData as string, readMigrations());
  const driver = await connection.adapter.connect();
  parent.on('message', (order: Order) => {
    // In a thread, `exit` ends the thread alone.
    if (order === 'close') void connection.close().then(() => process.exit());
    else serveDatabase(order, driver);
  });
  parent.postMessage(null satisfies Opening);
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  parent.postMessage(error.message satisfies Opening);
}
