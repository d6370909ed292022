import { quoted, text, worded, type Message } from '../../platform/wording/words.js';

/** What is said to the author of an assignment. */
export const say = {
  noWording: text('Write the text under en, pt or both.', 'Escreva o texto em en, em pt ou em ambos.'),
  unknownPlaceholder: (name: string) =>
    text(
      `No parameter is named ${quoted(name)}. Add one, or double the braces to show them as they are.`,
      `Nenhum parâmetro se chama ${quoted(name)}. Inclua um, ou dobre as chaves para mostrá-las como estão.`,
    ),
  nameTaken: (name: string) =>
    text(
      `${quoted(name)} already names a parameter or a question. Choose another name.`,
      `${quoted(name)} já é o nome de um parâmetro ou de uma questão. Escolha outro nome.`,
    ),
  setTwice: (path: string) =>
    text(
      `${path} is set twice. Give it to one parameter.`,
      `${path} é definido duas vezes. Deixe-o em um só parâmetro.`,
    ),
  unitNotWanted: text('This field has no unit. Remove unit.', 'Este campo não tem unidade. Remova unit.'),
  backwards: (least: string) => text(`This must not be less than ${least}.`, `Isto não pode ser menor que ${least}.`),
  tooFine: (most: number) =>
    text(
      `A range may have ${most} values. Take a longer step.`,
      `Um intervalo pode ter ${most} valores. Use um passo maior.`,
    ),
  labelCount: (count: number) =>
    text(`Give ${count} labels, one for each value.`, `Informe ${count} rótulos, um para cada valor.`),
  noChart: text('This calculation has no chart. Remove figure.', 'Este cálculo não tem gráfico. Remova figure.'),
  emptyCondition: text('Give equals, min or max.', 'Informe equals, min ou max.'),
  notANumber: text('This value is not a number. Use equals.', 'Este valor não é um número. Use equals.'),
  unmet: (path: string) => text(`${path} does not meet this condition.`, `${path} não atende a esta condição.`),
  outOfRange: (why: Message): Message =>
    worded((words) => [
      `${why(words)} Set allowExtrapolation to accept this.`,
      `${why(words)} Defina allowExtrapolation para aceitar isso.`,
    ]),
  noVariant: (tries: number, cause: Message): Message =>
    worded((words) => [
      `None of ${tries} draws could be used. Change the parameters or the conditions. The commonest cause: ${cause(words)}`,
      `Nenhum de ${tries} sorteios serviu. Mude os parâmetros ou as condições. A causa mais comum: ${cause(words)}`,
    ]),
  drawsFail: (count: number, tried: number, example: Message, cause: Message): Message =>
    worded((words) => [
      `${count} of ${tried} trial variants fail, such as ${example(words)}. No student gets one of them. ${cause(words)}`,
      `${count} de ${tried} variantes de teste falham, como ${example(words)}. Nenhum aluno as recebe. ${cause(words)}`,
    ]),
  rarelyUsable: (usable: number, tried: number) =>
    text(
      `Only ${usable} of ${tried} trial variants can be used, so students' problems will be alike, and a draw may fail. Narrow the ranges, or loosen the conditions.`,
      `Só ${usable} de ${tried} variantes de teste servem: os problemas dos alunos serão parecidos, e um sorteio pode falhar. Estreite os intervalos ou afrouxe as condições.`,
    ),
  mistakePasses: (code: string, count: number, checked: number) =>
    text(
      `The mistake ${code} would still be marked correct in ${count} of ${checked} variants. To catch it, tighten the tolerance or change the data.`,
      `O erro ${code} ainda seria dado como certo em ${count} de ${checked} variantes. Para detectá-lo, aperte a tolerância ou mude os dados.`,
    ),
  notShown: (name: string, language: string) =>
    text(
      `No statement or prompt in ${language} holds {${name}}, so students are not told its value.`,
      `Nenhum enunciado ou pergunta em ${language} contém {${name}}, e os alunos ficam sem saber o seu valor.`,
    ),
  regradeNeeded: (students: number) =>
    text(
      `Students who keep the problem, questions and scoring of an earlier revision: ${students}. Regrade to move them to this one.`,
      `Alunos que mantêm o problema, as questões e a pontuação de uma revisão anterior: ${students}. Recorrija para trazê-los para esta.`,
    ),
};
