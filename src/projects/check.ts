import { Context } from '../calculations/context.js';
import { resolveInstallation } from '../calculations/resolve/installation.js';
import { WALL_FIELDS } from '../calculations/resolve/wall.js';
import type { Catalog } from '../catalog/catalog.js';
import { invalid, joinPath, restating, type Remark } from '../platform/errors/api-error.js';
import { exactlyOne } from '../platform/shapes/choose.js';
import { quoted, text, type Message, type Words } from '../platform/wording/words.js';
import type { ProjectInput } from './inputs.js';
import { scenariosOf, type Scenario } from './scenarios.js';
import { solveScenario } from './solve.js';

const repeatedId = (id: string): Message =>
  text(
    `Another scenario has the id ${quoted(id)}. Give each its own.`,
    `Outro cenário tem o id ${quoted(id)}. Dê a cada um o seu.`,
  );

const STATIC_HEAD_REPLACED = text(
  "This replaces the installation's staticHead, and has no level, so the tank is at 0 m. Give its level.",
  'Isto substitui a staticHead da instalação e não tem level, então o reservatório fica em 0 m. Informe o nível.',
);

/** `staticHead` may hold a pressure, so no level can be taken from it. */
function lostLift({ installation }: ProjectInput, { changes, path }: Scenario): Remark[] {
  const destination = changes.system?.destination;
  if (!installation.system?.staticHead || !destination || destination.level) return [];
  return [{ path: `${path}.system.destination`, code: 'static-head-replaced', message: STATIC_HEAD_REPLACED }];
}

/** Where in the project the user wrote the field at `path` of a scenario's whole installation. */
function placeOf({ changes, path: scenarioPath }: Scenario, path: string): string {
  const [part = '', subpart = ''] = path.split(/[.[]/);
  const wall = WALL_FIELDS.find((field) => changes.walls?.[field] !== undefined && path.endsWith(`].${field}`));
  if (wall) return `${scenarioPath}.walls.${wall}`;
  const isOwn = part === 'system' ? subpart in (changes.system ?? {}) : part in changes;
  return joinPath(isOwn ? scenarioPath : 'installation', path);
}

/** Refuses a project that names what the catalogue lacks or is malformed. One that has no solution is kept, with a warning. */
export function checkProject(project: ProjectInput, catalog: Catalog, words: Words): Remark[] {
  project.scenarios?.forEach(({ walls }, index) => {
    if (walls) exactlyOne(walls, WALL_FIELDS, `scenarios[${index}].walls`);
  });
  const scenarios = scenariosOf(project);
  return scenarios.flatMap((scenario, index) => {
    if (scenarios.findIndex(({ id }) => id === scenario.id) < index)
      throw invalid(`${scenario.path}.id`, 'duplicate-id', repeatedId(scenario.id));
    const context = new Context(catalog, words, scenario.input.revisions);
    restating(
      (error) => error.at((path) => placeOf(scenario, path)),
      () => resolveInstallation(scenario.input, { pumps: true, npsh: true, staticHead: true }, context),
    );
    const failures = solveScenario(scenario, catalog, words).errors.map((each) => ({ ...each, path: scenario.path }));
    return [...lostLift(project, scenario), ...failures];
  });
}
