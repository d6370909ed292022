import 'reflect-metadata';
import { ConsoleLogger, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { FEATURES, OPERATIONS } from './features.js';
import type { Database } from './platform/database/database.js';
import { graphqlModule } from './platform/graphql/graphql.module.js';
import { configureHttp, httpAdapter } from './platform/http/server.js';
import { PlatformModule } from './platform/platform.module.js';
import type { Settings } from './platform/settings.js';

@Module({})
class AppModule {}

/** The API on an open database, not yet listening. */
export async function createApp(settings: Settings, database: Database): Promise<NestFastifyApplication> {
  const root = { module: AppModule, imports: [PlatformModule.on(settings, database), graphqlModule(), ...FEATURES] };
  const app = await NestFactory.create<NestFastifyApplication>(root, httpAdapter(settings), {
    bodyParser: false,
    abortOnError: false,
    logger:
      settings.logLevel === 'silent' ? false : new ConsoleLogger({ json: true, logLevels: ['fatal', 'error', 'warn'] }),
  });
  await configureHttp(app, settings, OPERATIONS);
  return app;
}
