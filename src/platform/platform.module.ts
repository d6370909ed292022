import { Module, type DynamicModule } from '@nestjs/common';
import { Authenticator } from './access/authenticator.js';
import { KeyHolders } from './access/key-holders.js';
import { Database } from './database/database.js';
import { HealthService, healthDoors } from './health.js';
import { Changes } from './memory/changes.js';
import { Metrics } from './metrics.js';
import { Dispatcher } from './operations/dispatcher.js';
import { SETTINGS, type Settings } from './settings.js';
import { Archive } from './storage/archive.js';
import { Store } from './storage/store.js';
import { Workers } from './work/workers.js';

/** What every feature may inject. */
@Module({ controllers: [healthDoors.controller] })
export class PlatformModule {
  static on(settings: Settings, database: Database): DynamicModule {
    const shared = [
      { provide: SETTINGS, useValue: settings },
      { provide: Database, useValue: database },
      Changes,
      Authenticator,
      Dispatcher,
      Store,
      Archive,
      Workers,
      Metrics,
    ];
    return {
      module: PlatformModule,
      global: true,
      providers: [...shared, KeyHolders, HealthService],
      exports: shared,
    };
  }
}
