import { AssignmentsModule } from './assignments/assignments.module.js';
import { BatchModule } from './batch/batch.module.js';
import { CalculationsModule } from './calculations/calculations.module.js';
import { CatalogModule } from './catalog/catalog.module.js';
import { GradingModule } from './grading/grading.module.js';
import { ImportModule } from './import/import.module.js';
import { LtiModule } from './lti/lti.module.js';
import { operationsIn } from './platform/operations/doors.js';
import { PlatformModule } from './platform/platform.module.js';
import { ProjectsModule } from './projects/projects.module.js';
import { QuestionBankModule } from './question-bank/question-bank.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { WorkspacesModule } from './workspaces/workspaces.module.js';

/** In the order of /docs and of openapi.yaml. */
export const FEATURES = [
  CalculationsModule,
  BatchModule,
  GradingModule,
  CatalogModule,
  ImportModule,
  ProjectsModule,
  AssignmentsModule,
  QuestionBankModule,
  LtiModule,
  ReportsModule,
  WorkspacesModule,
];

export const OPERATIONS = operationsIn([...FEATURES, PlatformModule]);
