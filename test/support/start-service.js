import { startService } from './service-process.js';

/** Jest's global setup: one service for all the projects that ask for it. */
export default async function startSharedService() {
  globalThis.sharedService ??= await startService({ VOLUTA_WARM_WORKERS: undefined });
  process.env.VOLUTA_TEST_URL = globalThis.sharedService.url;
}
