import { Injectable, Module } from '@nestjs/common';
import { CatalogModule } from '../catalog/catalog.module.js';
import { CatalogService } from '../catalog/catalog.service.js';
import { commentLine } from '../domain/design/epanet/inp.js';
import { doorsTo } from '../platform/operations/doors.js';
import { Download, operationsOf, type Call } from '../platform/operations/operation.js';
import { calculate, camelCase, type Calculation } from './calculation.js';
import { epanetCalculation, EpanetInput } from './design/epanet.js';
import type { CalculationInput } from './inputs/installation.js';
import { CALCULATIONS } from './registry.js';
import type { CalculationResult } from './results/base.js';

@Injectable()
class CalculationsService {
  constructor(private readonly catalogs: CatalogService) {}

  run(calculation: Calculation, { caller, input, words }: Call<object, CalculationInput>): Promise<CalculationResult> {
    return this.catalogs.calculate(caller, (catalog) => calculate(calculation, input, catalog, words).result);
  }

  /** A plain file has nowhere else for its warnings, so they lead it as comments. */
  async epanetFile({ caller, input, words }: Call<object, EpanetInput>): Promise<Download> {
    const { inp, warnings } = calculate(epanetCalculation, input, await this.catalogs.catalogFor(caller), words).result;
    const comments = warnings.map(({ path, message }) => commentLine(`${path}: ${message(words)}`));
    return new Download('text/plain', comments.join('') + inp, 'installation.inp');
  }
}

const operation = operationsOf<CalculationsService>();

const doors = doorsTo(CalculationsService, [
  ...CALCULATIONS.map((calculation) =>
    operation({
      name: camelCase(calculation.name),
      tag: 'Calculations',
      summary: calculation.summary,
      description: calculation.description,
      method: 'POST',
      path: `/v1/${calculation.name}`,
      permission: 'public',
      graphql: 'query',
      heavy: calculation.heavy,
      body: calculation.input,
      result: calculation.result,
      example: { body: calculation.example },
      run: (service, call) => service.run(calculation, call),
    }),
  ),
  operation({
    name: 'epanetFile',
    tag: 'Calculations',
    summary: 'Download the EPANET file',
    description: 'The `inp` of `epanet` as a plain file, with its warnings as comments.',
    method: 'POST',
    path: '/v1/epanet/file',
    permission: 'public',
    graphql: 'query',
    heavy: epanetCalculation.heavy,
    body: EpanetInput,
    result: ['text/plain'],
    example: { body: epanetCalculation.example },
    run: (service, call) => service.epanetFile(call),
  }),
]);

@Module({ imports: [CatalogModule], controllers: [doors.controller], providers: [CalculationsService, doors.resolver] })
export class CalculationsModule {}
