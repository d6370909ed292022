import { cellError, cellRemark, fileError } from '../../files/file-error.js';
import { addressOf, type Cell } from '../../files/sheet.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { LIMITS } from '../../platform/limits.js';
import { quoted, text, worded } from '../../platform/wording/words.js';

export const MAX_CURVES = 200;
/** So that the curves, raw points and all, fit in the body of a request. */
export const MAX_FILE_POINTS = 15_000;

export function tooManyCurves(): Error {
  const message = text(
    `A file may hold ${MAX_CURVES} curves, with ${MAX_FILE_POINTS} points in all. Split it, with one pump model in each part.`,
    `Um arquivo pode ter ${MAX_CURVES} curvas, com ${MAX_FILE_POINTS} pontos ao todo. Divida-o, com um modelo de bomba em cada parte.`,
  );
  return fileError('too-many-curves', message);
}

export function noTable(first: Cell): Error {
  const message = text(
    `the file starts with ${quoted(first.text)}, and no row or column names both a flow and a curve. Add headings such as ` +
      '"Flow (m3/h)" and "Head (m)", or name the columns in order with the parameter columns, as in columns=flow,head.',
    `o arquivo começa com ${quoted(first.text)}, e nenhuma linha ou coluna nomeia uma vazão e uma curva. Ponha cabeçalhos como ` +
      '"Vazão (m3/h)" e "Altura (m)", ou nomeie as colunas em ordem no parâmetro columns, como em columns=flow,head.',
  );
  return cellError(first, 'no-header', message);
}

export function unknownColumns(): Error {
  const message = text(
    'List the columns in order, with flow and head among them, as in flow,head,efficiency,npshr,power. Write "skip" for one to leave out.',
    'Liste as colunas em ordem, com flow e head entre elas, como em flow,head,efficiency,npshr,power. Escreva "skip" para ignorar uma.',
  );
  return fileError('unknown-column', message, 'columns');
}

export function noHeadCurve(heading: Cell, anyPoints: boolean): Error {
  const message = anyPoints
    ? text(
        'this table has no head values, which every pump needs. Add them under a heading such as "Head (m)".',
        'esta tabela não tem alturas, de que toda bomba precisa. Inclua-as sob um cabeçalho como "Altura (m)".',
      )
    : text('no numbers follow this header. Add the points.', 'nenhum número segue este cabeçalho. Inclua os pontos.');
  return cellError(heading, anyPoints ? 'no-head-curve' : 'no-points', message);
}

export function missingFlow(flow: Cell, value: Cell): Error {
  const message = text(
    `the flow for the value in ${addressOf(value)} is missing. Write it (0 at shutoff), or delete that value.`,
    `falta a vazão do valor em ${addressOf(value)}. Escreva-a (0 com a saída fechada) ou apague esse valor.`,
  );
  return cellError(flow, 'missing-flow', message);
}

export function whichFlow(heading: Cell): Error {
  const message = text(
    `several flows could go with ${quoted(heading.text)}. Put each flow first, and an empty column between tables.`,
    `várias vazões podem corresponder a ${quoted(heading.text)}. Ponha cada vazão primeiro e uma coluna vazia entre as tabelas.`,
  );
  return cellError(heading, 'ambiguous-flow', message);
}

export function duplicateFlow(cell: Cell, other: Cell): Error {
  const message = text(
    `the flow ${quoted(cell.text)} is also in ${addressOf(other)}, with another value. Keep one of the two.`,
    `a vazão ${quoted(cell.text)} também está em ${addressOf(other)}, com outro valor. Mantenha só uma das duas.`,
  );
  return cellError(cell, 'duplicate-flow', message);
}

export function duplicateCurve(heading: Cell, other: Cell): Error {
  const message = text(
    `this is the same curve as ${addressOf(other)}. Delete one, or name each one's impeller or speed, as in "H 174 mm (m)".`,
    `esta é a mesma curva de ${addressOf(other)}. Apague uma, ou indique o rotor ou a rotação de cada uma, como em "H 174 mm (m)".`,
  );
  return cellError(heading, 'duplicate-curve', message);
}

export function whichSet(heading: Cell): Error {
  const message = text(
    `the file has several impellers or speeds, and ${quoted(heading.text)} does not say which is its own. Add it, as in "174 mm" or "3500 rpm".`,
    `o arquivo tem vários rotores ou rotações, e ${quoted(heading.text)} não diz qual é o seu. Acrescente-o, como em "174 mm" ou "3500 rpm".`,
  );
  return cellError(heading, 'ambiguous-curve-set', message);
}

export function outOfRange(cell: Cell): Error {
  const message = text(
    `${quoted(cell.text)} is negative or far beyond any pump's figures. Correct it, or delete the point.`,
    `${quoted(cell.text)} é negativo ou está muito além dos valores de qualquer bomba. Corrija-o ou apague o ponto.`,
  );
  return cellError(cell, 'out-of-range', message);
}

export function tooManyPoints(heading: Cell, points: number): Error {
  const limit = LIMITS.curvePoints;
  const message = text(
    `this curve has ${points} points, and the limit is ${limit}. Export it with a longer step.`,
    `esta curva tem ${points} pontos, e o limite é ${limit}. Exporte-a com um passo maior.`,
  );
  return cellError(heading, 'too-many-points', message);
}

export function emptyCurve(heading: Cell): Remark {
  const name = quoted(heading.text);
  return cellRemark(heading, 'column-ignored', text(`${name} has no values.`, `${name} não tem valores.`));
}

export function varyingRating(heading: Cell): Remark {
  const message = text(
    `${quoted(heading.text)} does not part the rows into curves, so it was left out.`,
    `${quoted(heading.text)} não divide as linhas em curvas e ficou de fora.`,
  );
  return cellRemark(heading, 'column-ignored', message);
}

export function noMatchingHead(heading: Cell): Remark {
  const message = text(
    `no head curve has the impeller and speed of ${quoted(heading.text)}, so it was left out.`,
    `nenhuma curva de altura tem o rotor e a rotação de ${quoted(heading.text)}, que ficou de fora.`,
  );
  return cellRemark(heading, 'column-ignored', message);
}

export function strayPoint(cell: Cell, error: number, unit: string): Remark {
  const message = worded((words) => [
    `this point lies ${words.number(error, 3)} ${unit} from the smoothed curve. If it is a stray click, delete it.`,
    `este ponto fica a ${words.number(error, 3)} ${unit} da curva suavizada. Se for um clique perdido, apague-o.`,
  ]);
  return cellRemark(cell, 'stray-point', message);
}

export function smoothedCurve(heading: Cell, points: number, rmsError: number, unit: string): Remark {
  const message = worded((words) => [
    `${points} points were smoothed by local regression, with an RMS error of ${words.number(rmsError, 2)} ${unit}.`,
    `${points} pontos foram suavizados por regressão local, com erro RMS de ${words.number(rmsError, 2)} ${unit}.`,
  ]);
  return cellRemark(heading, 'smoothed', message);
}

export function sharedNpshr(heading: Cell): Remark {
  const message = text(
    'this NPSH curve names no impeller, so it is used for all of them.',
    'esta curva de NPSH não indica rotor, e vale para todos.',
  );
  return cellRemark(heading, 'shared-npshr', message);
}

export function efficiencyAsFraction(heading: Cell): Remark {
  const message = text(
    'efficiencies from 0 to 1 with no unit are fractions.',
    'rendimentos de 0 a 1 sem unidade são frações.',
  );
  return cellRemark(heading, 'efficiency-fraction', message);
}

export function impellerByConvention(): Remark {
  const message = text(
    'In a name such as 107_1_headxflow, the first number is the impeller in mm. Set impellerUnit if it is not.',
    'Em um nome como 107_1_headxflow, o primeiro número é o rotor em mm. Defina impellerUnit se não for.',
  );
  return { path: 'impellerUnit', code: 'impeller-unit', message };
}
