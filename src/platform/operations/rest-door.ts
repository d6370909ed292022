import { Controller, Delete, Get, Inject, Post, Put, Req, Res, type Type } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { fileIn, parseJson } from '../http/bodies.js';
import { sendProblem } from '../http/problems.js';
import { fieldsOf, named, type FieldType } from '../shapes/shape.js';
import { LIGHT_BODY_BYTES } from '../work/light.js';
import { Workers } from '../work/workers.js';
import { Dispatcher } from './dispatcher.js';
import { bodyIsOptional, bodyLimitOf, Download, statusOf, takesFile, type Operation } from './operation.js';

const ROUTE = { GET: Get, POST: Post, PUT: Put, DELETE: Delete };

/** A download may hold users' text, so it may run no script and load nothing. */
const DOWNLOAD_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** An address holds only text. What does not convert is left for validation to refuse. */
function fromText(type: FieldType | undefined, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  switch (type?.of) {
    case 'integer':
    case 'number':
      return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value) ? Number(value) : value;
    case 'boolean':
      return value === '' || value === 'true' || (value === 'false' ? false : value);
    case 'shape':
    case 'json':
      try {
        return JSON.parse(value);
      } catch {
        return value;
      }
    default:
      return value;
  }
}

function paramsIn(request: FastifyRequest, operation: Operation): Record<string, unknown> {
  const fields = operation.params && fieldsOf(operation.params);
  const given = Object.entries({ ...(request.query as object), ...(request.params as object) });
  return Object.fromEntries(
    given.map(([name, value]: [string, unknown]) => {
      const field = fields?.get(name);
      return [
        name,
        field?.list ? [value].flat().map((item) => fromText(field.type, item)) : fromText(field?.type, value),
      ];
    }),
  );
}

/** A file may be a zip, whose size says nothing of its content. Even as text it is slower to read than JSON. */
function mayExpand(operation: Operation, bytes: Buffer): boolean {
  return takesFile(operation) && (bytes.length > LIGHT_BODY_BYTES / 8 || bytes.includes('PK\x03\x04'));
}

function sendDownload(reply: FastifyReply, { mediaType, text, fileName }: Download): void {
  if (fileName) reply.header('content-disposition', `attachment; filename="${fileName.replace(/[^\w.-]/g, '_')}"`);
  void reply.header('content-security-policy', DOWNLOAD_POLICY).type(`${mediaType}; charset=utf-8`).send(text);
}

/** Makes the Nest controller that serves a service's operations. */
export function controllerFor(service: Type, operations: readonly Operation[]): Type {
  @Controller()
  class Door {
    constructor(
      @Inject(service) readonly target: unknown,
      readonly dispatcher: Dispatcher,
      readonly workers: Workers,
    ) {}
  }

  for (const operation of operations) {
    async function handle(this: Door, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
      const bytes = request.body as Buffer | undefined;
      const outcome = await this.dispatcher.dispatch(operation, this.target, {
        request,
        isHeavy: bytes !== undefined && (bytes.length > LIGHT_BODY_BYTES || mayExpand(operation, bytes)),
        params: paramsIn(request, operation),
        body() {
          if (takesFile(operation)) return fileIn(bytes, request.headers['content-type']);
          return bytes?.length || !bodyIsOptional(operation) ? parseJson(bytes) : {};
        },
      });
      // Returning the reply waits until it is sent, or Fastify would cut a stream short.
      if (outcome === 'needs-worker') return reply.send(await this.workers.answer(request, bytes, reply));
      if ('problem' in outcome) return sendProblem(reply, outcome.problem);
      reply.status(statusOf(operation));
      if (outcome.result instanceof Download) return sendDownload(reply, outcome.result);
      void reply.send(outcome.result ?? undefined);
    }

    const descriptor = { value: handle };
    const config = { bodyLimit: bodyLimitOf(operation), permission: operation.permission };
    Object.defineProperty(Door.prototype, operation.name, descriptor);
    Req()(Door.prototype, operation.name, 0);
    Res()(Door.prototype, operation.name, 1);
    RouteConfig(config)(Door.prototype, operation.name, descriptor);
    ROUTE[operation.method](operation.path)(Door.prototype, operation.name, descriptor);
  }
  return named(`${service.name}Controller`, Door);
}
