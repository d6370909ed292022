import type { IncomingHttpHeaders } from 'node:http';
import type { Caller, Permission } from '../access/caller.js';
import { LIMITS } from '../limits.js';
import { fieldsOf, type ShapeClass } from '../shapes/shape.js';
import type { Words } from '../wording/words.js';

/** A result that is not JSON, such as an SVG or a CSV file. */
export class Download {
  constructor(
    /** Without a charset: it is always UTF-8. */
    readonly mediaType: string,
    readonly text: string,
    /** With a name, a browser saves it instead of showing it. */
    readonly fileName: string | null = null,
  ) {}
}

/** A request that has been authorised and validated, through either door. */
export interface Call<Params, Input> {
  readonly caller: Caller;
  readonly params: Params;
  readonly input: Input;
  /** The language and units of the answer. */
  readonly words: Words;
  readonly headers: IncomingHttpHeaders;
  /** In ms since 1970. The request may have waited since. */
  readonly arrivedAt: number;
}

export interface Example {
  readonly params?: Readonly<Record<string, unknown>>;
  /** JSON, or the text of a file. */
  readonly body?: unknown;
  /** Placeholders that later examples use, each with the path of its value in this example's response. */
  readonly gives?: Readonly<Record<string, string>>;
}

/** One thing that the API does, declared once for REST, GraphQL and OpenAPI. */
export interface Operation<
  Service = unknown,
  Params extends object = object,
  Input extends object = object,
  Result extends object = object,
> {
  /** The GraphQL field, and the OpenAPI operation id. */
  readonly name: string;
  /** The heading that it stands under in the API's pages. */
  readonly tag: string;
  readonly summary: string;
  readonly description?: string;
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Such as `/v1/pumps/:id`. */
  readonly path: string;
  readonly permission: Permission;
  /** The path's and the query's parameters. In GraphQL they are the field's arguments. */
  readonly params?: ShapeClass<Params>;
  /** The body's class, which GraphQL takes as `input`. `Buffer` means a file, which GraphQL takes as `file`. */
  readonly body?: ShapeClass<Input> | { readonly prototype: Input; isBuffer(value: unknown): boolean };
  /** Whether a JSON body may be as large as a file. */
  readonly large?: boolean;
  /** Whether it can take long whatever the size of its body, so that it always runs on a worker thread. */
  readonly heavy?: boolean;
  /** The result's class; or the media types of a `Download`; or null for 204, which is `true` in GraphQL. */
  readonly result: ShapeClass<Result> | readonly string[] | null;
  /** Whether success is 201. */
  readonly creates?: boolean;
  /** By default a GET is a query and the rest are mutations. */
  readonly graphql?: 'query' | 'mutation' | 'none';
  /** Examples run in the tests: those that create first, as declared, then the others, and last those that delete. */
  readonly example: Example;
  /** Gives the result in SI, with messages not yet worded. */
  run(service: Service, call: Call<Params, Input>): Awaitable<NoInfer<Result> | Download | void>;
}

type Awaitable<T> = T | Promise<T>;

/** Gives a function that declares one service's operations, inferring the types of each. */
export function operationsOf<Service>() {
  return <Params extends object, Input extends object, Result extends object>(
    operation: Operation<Service, Params, Input, Result>,
  ): Operation<Service> => operation as unknown as Operation<Service>;
}

export function takesFile(operation: Operation): boolean {
  return operation.body === Buffer;
}

export function bodyLimitOf(operation: Operation): number {
  return takesFile(operation) || operation.large ? LIMITS.fileBytes : LIMITS.bodyBytes;
}

export function inputOf(operation: Operation): ShapeClass | null {
  return operation.body && !takesFile(operation) ? (operation.body as ShapeClass) : null;
}

/** An operation on something stored may take a body of nothing but options. */
export function bodyIsOptional(operation: Operation): boolean {
  const input = inputOf(operation);
  if (!input || !operation.params || operation.method !== 'POST' || !operation.path.includes(':')) return false;
  return [...fieldsOf(input).values()].every((field) => field.presence === 'optional');
}

export function statusOf(operation: Operation): number {
  if (operation.result === null) return 204;
  return operation.creates ? 201 : 200;
}

export function graphqlKindOf(operation: Operation): 'query' | 'mutation' | 'none' {
  return operation.graphql ?? (operation.method === 'GET' ? 'query' : 'mutation');
}
