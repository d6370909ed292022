import { Inject, type Type } from '@nestjs/common';
import { Args, ArgsType, Context, Field, Info, Mutation, Query, Resolver } from '@nestjs/graphql';
import { isBase64 } from 'class-validator';
import type { FastifyRequest } from 'fastify';
import type { GraphQLResolveInfo } from 'graphql';
import { invalid } from '../errors/api-error.js';
import { bodyTooLarge } from '../errors/as-api-error.js';
import { isWide } from '../graphql/bounds.js';
import { graphqlErrorOf } from '../graphql/errors.js';
import { abandon } from '../graphql/route.js';
import { graphqlField, graphqlType } from '../graphql/types.js';
import { In } from '../shapes/in.js';
import { Out } from '../shapes/out.js';
import { fieldsOf, named, Shape } from '../shapes/shape.js';
import { text } from '../wording/words.js';
import { Dispatcher } from './dispatcher.js';
import { bodyIsOptional, bodyLimitOf, graphqlKindOf, inputOf, takesFile, type Operation } from './operation.js';

@Shape('A file. Give one of the two fields.')
class FileInput {
  @In.text('The content of a text file, or text pasted from a spreadsheet.')
  text?: string | null;

  @In.text('The bytes of any file, in base64.')
  base64?: string | null;
}

@Shape('A result that is not JSON.')
class Document {
  @Out.text('Such as `image/svg+xml`.')
  mediaType!: string;

  @Out.text('The content.')
  text!: string;

  @Out.text('A name to save it under.', { nullable: true })
  fileName!: string | null;
}

const NOT_A_FILE = text('Give either "text", or valid "base64".', 'Informe "text" ou um "base64" válido.');

function bytesOf({ text: content, base64 }: FileInput): Buffer {
  if (typeof content === 'string' && !base64) return Buffer.from(content);
  if (base64 && !content && isBase64(base64.replace(/\s/g, ''))) return Buffer.from(base64, 'base64');
  throw invalid('file', 'one-of', NOT_A_FILE);
}

function argumentsOf(operation: Operation): Type {
  const type = named(`${operation.name}Arguments`, class {});
  for (const field of operation.params ? fieldsOf(operation.params).values() : []) {
    Field(...graphqlField(field, 'in'))(type.prototype, field.name);
  }
  const body = takesFile(operation) ? FileInput : inputOf(operation);
  if (body) {
    const bodyType = graphqlType(body, 'in');
    Field(() => bodyType, { description: 'What REST takes as the body.', nullable: bodyIsOptional(operation) })(
      type.prototype,
      body === FileInput ? 'file' : 'input',
    );
  }
  ArgsType()(type);
  return type;
}

function resultOf({ result }: Operation): Type {
  if (result === null) return Boolean;
  return graphqlType(typeof result === 'function' ? result : Document, 'out');
}

/** Makes the Nest resolver that serves a service's operations. */
export function resolverFor(service: Type, operations: readonly Operation[]): Type {
  @Resolver()
  class Door {
    constructor(
      @Inject(service) readonly target: unknown,
      readonly dispatcher: Dispatcher,
    ) {}
  }

  for (const operation of operations.filter((each) => graphqlKindOf(each) !== 'none')) {
    async function resolve(
      this: Door,
      args: Record<string, unknown>,
      request: FastifyRequest,
      info: GraphQLResolveInfo,
    ): Promise<unknown> {
      const { input, file, ...params } = args;
      const body = (): unknown => {
        if (Number(request.headers['content-length']) > bodyLimitOf(operation)) throw bodyTooLarge();
        return takesFile(operation) ? bytesOf(file as FileInput) : (input ?? {});
      };
      const isHeavy = takesFile(operation) || isWide(info.operation);
      const outcome = await this.dispatcher.dispatch(operation, this.target, { request, params, body, isHeavy });
      if (outcome === 'needs-worker') return abandon(request);
      if ('problem' in outcome) throw graphqlErrorOf(outcome.problem);
      return outcome.result ?? true;
    }

    const { name, summary, description } = operation;
    const descriptor = { value: resolve };
    const [argumentsType, result] = [argumentsOf(operation), resultOf(operation)];
    Object.defineProperty(Door.prototype, name, descriptor);
    Reflect.defineMetadata('design:paramtypes', [argumentsType, Object, Object], Door.prototype, name);
    Args({ type: () => argumentsType })(Door.prototype, name, 0);
    Context('req')(Door.prototype, name, 1);
    Info()(Door.prototype, name, 2);
    const declare = graphqlKindOf(operation) === 'query' ? Query : Mutation;
    declare(() => result, { name, description: `${summary}. ${description ?? ''}`.trimEnd() })(
      Door.prototype,
      name,
      descriptor,
    );
  }
  return named(`${service.name}Resolver`, Door);
}
