import { Injectable, Module } from '@nestjs/common';
import { SKID } from '../calculations/examples.js';
import { CatalogModule } from '../catalog/catalog.module.js';
import { CatalogService } from '../catalog/catalog.service.js';
import { doorsTo } from '../platform/operations/doors.js';
import { operationsOf, type Call } from '../platform/operations/operation.js';
import { requireLight } from '../platform/work/light.js';
import { grade } from './grade.js';
import { GradeInput } from './inputs.js';
import { GradeResult } from './results.js';

const FEW_QUESTIONS = 12;

@Injectable()
class GradingService {
  constructor(private readonly catalogs: CatalogService) {}

  async grade({ caller, input, words }: Call<object, GradeInput>): Promise<GradeResult> {
    // One wrong answer has the problem solved again for every mistake, and a duty is four searches.
    requireLight(input.questions.length <= FEW_QUESTIONS && !input.problem.duty);
    return this.catalogs.calculate(caller, (catalog) => grade(input, catalog, words));
  }
}

const doors = doorsTo(GradingService, [
  operationsOf<GradingService>()({
    name: 'grade',
    tag: 'Calculations',
    summary: "Mark a student's answers",
    description: 'Solves the problem, marks each answer, carries errors forward, and names the likely mistake.',
    method: 'POST',
    path: '/v1/grade',
    permission: 'public',
    graphql: 'query',
    body: GradeInput,
    result: GradeResult,
    example: {
      body: {
        locale: 'pt-BR',
        problem: { operatingPoint: SKID },
        questions: [
          { id: 'Q', path: 'flow' },
          { id: 'NPSHd', path: 'pumps[0].npsh.available', tolerance: { absolute: '0,2 m' } },
        ],
        answers: [
          { id: 'Q', value: '3,45 m³/h' },
          { id: 'NPSHd', value: '3,176 mca' },
        ],
      },
    },
    run: (service, call) => service.grade(call),
  }),
]);

@Module({ imports: [CatalogModule], controllers: [doors.controller], providers: [GradingService, doors.resolver] })
export class GradingModule {}
