import type { Line, PipeSize } from '../../domain/design/pipe-sizing.js';
import { invalid } from '../../platform/errors/api-error.js';
import type { SystemInput } from '../inputs/installation.js';
import type { LineElementInput } from '../inputs/line.js';
import { written } from '../written.js';
import { sizingSays } from './wording/sizing.js';

/** Whether an element is a pipe that is yet to be given a size. */
function isUnsized({ length, diameter, nominalDiameter }: LineElementInput): boolean {
  return Boolean(length) && !diameter && !nominalDiameter;
}

/** Refuses a system that has none. */
export function unsizedPipes(system: SystemInput): LineElementInput[] {
  const pipes = [...(system.suction ?? []), ...(system.discharge ?? [])].filter(isUnsized);
  if (pipes.length === 0) throw invalid('system', 'required', sizingSays.nothingToSize);
  return pipes;
}

/** The system with a size in each unsized pipe. A size from a series is named by it, and so brings its material. */
export function withSizes(
  system: SystemInput,
  series: string | undefined,
  sizeOf: (line: Line) => PipeSize,
): SystemInput {
  const sized = (line: Line): LineElementInput[] | undefined =>
    system[line]?.map((pipe) => {
      if (!isUnsized(pipe)) return pipe;
      const { diameter, nominalDiameter } = sizeOf(line);
      if (nominalDiameter === null) return { ...pipe, diameter: written('diameter', diameter) };
      // A pipe that names another series is left for resolving to ask for its size.
      const isOther = pipe.series !== undefined && pipe.series !== series;
      return isOther ? pipe : { ...pipe, series, nominalDiameter: written('diameter', nominalDiameter) };
    });
  return { ...system, suction: sized('suction'), discharge: sized('discharge') };
}
