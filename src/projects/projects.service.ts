import { Injectable, type OnModuleInit } from '@nestjs/common';
import { readDataFile } from '../catalog/built-in.js';
import { CatalogService } from '../catalog/catalog.service.js';
import type { Caller } from '../platform/access/caller.js';
import type { Remark } from '../platform/errors/api-error.js';
import { validate } from '../platform/shapes/validate.js';
import { Archive } from '../platform/storage/archive.js';
import type { Keeper, RevisionParams } from '../platform/storage/shelf-operations.js';
import type { Shelf } from '../platform/storage/shelf.js';
import { Store } from '../platform/storage/store.js';
import type { Words } from '../platform/wording/words.js';
import { checkProject } from './check.js';
import { ProjectInput } from './inputs.js';
import { scenariosOf } from './scenarios.js';
import { solveProject, type SolvedProject } from './solve.js';

export const PROJECTS: Shelf<ProjectInput> = {
  kind: 'project',
  plural: 'projects',
  input: ProjectInput,
  reading: 'public',
  names: ({ name, pt }) => [name, pt],
};

@Injectable()
export class ProjectsService implements Keeper, OnModuleInit {
  constructor(
    readonly store: Store,
    private readonly archive: Archive,
    private readonly catalogs: CatalogService,
  ) {}

  async onModuleInit(): Promise<void> {
    // An old revision may name what has since been deleted, so an import does not look its references up.
    this.archive.addShelf(PROJECTS, scenariosOf);
    await this.store.seed(
      PROJECTS,
      readDataFile(PROJECTS.plural).map((plain) => validate(ProjectInput, plain)),
    );
  }

  async check(_: Shelf, caller: Caller, input: ProjectInput, words: Words): Promise<Remark[]> {
    return checkProject(input, await this.catalogs.catalogFor(caller), words);
  }

  async solve(caller: Caller, { id, revision }: RevisionParams, words: Words): Promise<SolvedProject> {
    const kept = await this.store.get(PROJECTS, caller, id, revision);
    return solveProject(validate(ProjectInput, kept.content), kept, await this.catalogs.catalogFor(caller), words);
  }
}
