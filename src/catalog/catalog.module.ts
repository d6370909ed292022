import { Module } from '@nestjs/common';
import { doorsTo } from '../platform/operations/doors.js';
import { Download, operationsOf, type Operation } from '../platform/operations/operation.js';
import { LocalizedInput } from '../platform/shapes/common.js';
import { In } from '../platform/shapes/in.js';
import { shelfOperations, type ShelfDocs } from '../platform/storage/shelf-operations.js';
import { ENTRY_KINDS, type EntryKind } from './catalog.js';
import { CatalogService } from './catalog.service.js';
import { RememberedCatalogs } from './remembered-catalogs.js';
import { SHELVES } from './shelves.js';
import { WorkspaceCatalogs } from './workspace-catalogs.js';

const source = 'Made up, as an example';

const EXAMPLES = {
  pump: {
    id: 'my-pump',
    maker: 'Example',
    model: 'E-32',
    source,
    ratedSpeed: '3500 rpm',
    ratedImpeller: '140 mm',
    head: {
      flowUnit: 'm3/h',
      unit: 'm',
      points: [
        [0, 32],
        [25, 29],
        [50, 20],
      ],
    },
    efficiency: {
      flowUnit: 'm3/h',
      unit: '%',
      points: [
        [12, 42],
        [37, 71],
        [50, 67],
      ],
    },
  },
  fitting: { id: 'my-valve', en: 'Butterfly valve', pt: 'Válvula borboleta', source, k: 0.3 },
  material: { id: 'my-material', en: 'Old steel', pt: 'Aço velho', source, roughnessMm: [0.5, 1] },
  pipeSeries: {
    id: 'my-series',
    en: 'Hose',
    pt: 'Mangueira',
    source,
    material: 'plastic',
    innerDiameters: [
      [25, 25],
      [50, 50],
    ],
  },
};

const DOCS: Record<EntryKind, ShelfDocs> = {
  pump: { tag: 'Pumps', noun: 'pump', example: EXAMPLES.pump },
  fitting: { tag: 'Fittings', noun: 'fitting', example: EXAMPLES.fitting },
  material: { tag: 'Materials', noun: 'material', example: EXAMPLES.material },
  pipeSeries: { tag: 'Pipe series', noun: 'pipe series', example: EXAMPLES.pipeSeries },
};

class ExportParams extends LocalizedInput {
  @In.text('Only this entry.')
  id?: string;

  @In.boolean("True for only what is built in, and false for only the workspace's own.")
  builtIn?: boolean;
}

function exportOperation(kind: EntryKind): Operation<CatalogService> {
  const { plural } = SHELVES[kind];
  return operationsOf<CatalogService>()({
    name: `${kind}Csv`,
    tag: DOCS[kind].tag,
    summary: `Export the ${plural.replace('-', ' ')} as CSV`,
    description: 'With `locale=pt-BR` it has semicolons and decimal commas, for Brazilian Excel.',
    method: 'GET',
    path: `/v1/${plural}/export`,
    permission: 'public',
    params: ExportParams,
    heavy: true,
    result: ['text/csv'],
    example: { params: { locale: 'pt-BR' } },
    run: async (service, { caller, params, words }) =>
      new Download('text/csv', await service.csv(caller, kind, params, words), `${plural}.csv`),
  });
}

const doors = doorsTo<CatalogService>(
  CatalogService,
  ENTRY_KINDS.flatMap((kind) => [...shelfOperations(SHELVES[kind], DOCS[kind]), exportOperation(kind)]),
);

@Module({
  controllers: [doors.controller],
  providers: [CatalogService, WorkspaceCatalogs, RememberedCatalogs, doors.resolver],
  exports: [CatalogService],
})
export class CatalogModule {}
