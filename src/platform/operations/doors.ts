import type { Type } from '@nestjs/common';
import { resolverFor } from './graphql-door.js';
import type { Operation } from './operation.js';
import { controllerFor } from './rest-door.js';

export interface Doors {
  readonly controller: Type;
  readonly resolver: Type;
}

const byController = new Map<Type, { readonly resolver: Type; readonly operations: readonly Operation[] }>();

/** The REST controller and the GraphQL resolver of a service, for its module to list. */
export function doorsTo<Service>(service: Type<Service>, declared: readonly Operation<Service>[]): Doors {
  const operations = declared as readonly Operation[];
  const doors = { controller: controllerFor(service, operations), resolver: resolverFor(service, operations) };
  byController.set(doors.controller, { resolver: doors.resolver, operations });
  return doors;
}

/** The operations that Nest modules serve, in their order. */
export function operationsIn(modules: readonly Type[]): Operation[] {
  return modules
    .flatMap((module) => Reflect.getMetadata('controllers', module) as Type[])
    .flatMap((controller) => byController.get(controller)?.operations ?? []);
}

export function allResolvers(): Type[] {
  return [...byController.values()].map(({ resolver }) => resolver);
}
