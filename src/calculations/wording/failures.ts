import type { Failure } from '../../domain/state.js';
import { fromSi } from '../../domain/units/units.js';
import { ApiError } from '../../platform/errors/api-error.js';
import { worded, type Message, type Words } from '../../platform/wording/words.js';
import type { Saying } from './saying.js';

function explainFailure(failure: Failure): Message {
  return worded((words) => {
    if (failure.failure === 'beyond-runout') {
      const [flow, head] = [words.quantity('flow', failure.flow), words.quantity('head', failure.head)];
      return [
        `At ${flow} the pumps are past the end of their curve, with a head of ${head}. Lower the flow, add resistance, or choose larger pumps.`,
        `Em ${flow} as bombas estão além do fim da curva, com altura de ${head}. Reduza a vazão, aumente a perda de carga ou escolha bombas maiores.`,
      ];
    }
    const [greatest, lift] = [failure.greatestHead, failure.staticHead].map((head) => words.quantity('head', head));
    const heads = words.pick(
      `The pumps' greatest head is ${greatest}, and the static head is ${lift}.`,
      `A maior altura das bombas é ${greatest}, e a altura estática é ${lift}.`,
    );
    switch (failure.reason) {
      case 'too-weak':
        return [
          `The pumps never reach the head that the system needs. ${heads} Choose a pump of more head, or add one in series.`,
          `As bombas nunca alcançam a altura que o sistema exige. ${heads} Escolha uma bomba de maior altura, ou associe outra em série.`,
        ];
      case 'unstable':
        return [
          `The curves meet at no flow that could hold steady. ${heads} Use pumps whose head falls with flow, or change the system's losses.`,
          `As curvas não se cruzam em nenhuma vazão estável. ${heads} Use bombas cuja altura caia com a vazão, ou altere as perdas do sistema.`,
        ];
      case 'unbounded':
        return [
          `Nothing limits the flow: the pumps' head stays above the system's. ${heads} Add the piping's losses, or more of the pump curve.`,
          `Nada limita a vazão: a altura das bombas fica sempre acima da do sistema. ${heads} Inclua as perdas da tubulação, ou mais pontos da curva.`,
        ];
    }
  });
}

/** For a part of a result that has no operating point, which does not fail the request. */
export function failureWarning(failure: Failure): Saying {
  return [failure.failure, explainFailure(failure)];
}

/** The 422 for an installation with no operating point. Its figures are in the request's units. */
export function failureError(failure: Failure, { units }: Words): ApiError {
  const figures =
    failure.failure === 'beyond-runout'
      ? { flow: fromSi(failure.flow, units.flow), head: fromSi(failure.head, units.head) }
      : { greatestHead: fromSi(failure.greatestHead, units.head), staticHead: fromSi(failure.staticHead, units.head) };
  const details = { ...figures, units: { flow: units.flow.symbol, head: units.head.symbol } };
  return new ApiError(
    failure.failure,
    [{ path: 'pumps', code: failure.failure, message: explainFailure(failure) }],
    details,
  );
}
