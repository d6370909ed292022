// A stand-in for Moodle, written from the behaviour of question/type/multianswer and question/type/numerical.
import { readFileSync } from 'node:fs';
import { create } from 'xmlbuilder2';
import { newWorkspace } from '../../support/client.js';

export const fixture = (name) => readFileSync(new URL(`../../../examples/files/${name}`, import.meta.url));
export const ROOF_TANK = JSON.parse(fixture('moodle-assignment.json').toString());
export const ADDRESS = '/v1/assignments/roof-tank';

/** By hand: 40 − 0.01 Q² = lift + 0.015 Q², and P = γQH/η in kW. */
export function byHand(lift, flow = Math.sqrt((40 - lift) / 0.025)) {
  const head = 40 - 0.01 * flow ** 2;
  return [flow, head, (9.8 * (flow / 3600) * head) / 0.7];
}

const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' };
const decoded = (text) =>
  text.replace(/&(?:#(\d+)|(amp|lt|gt|quot));/g, (_, code, name) => NAMED[name] ?? String.fromCharCode(code));
/** What a browser shows of some HTML. */
export const shown = (html) => decoded(html.replace(/<br>/g, '\n').replace(/<[^>]*>/g, ''));
const unquoted = (text) => decoded(text).replaceAll('\\}', '}').replaceAll('\\#', '#');

/** From `start`, up to the first of `stops` that no `guard` comes just before. */
function until(text, start, stops, guard) {
  let end = start;
  while (!stops.includes(text[end]) || guard.test(text.slice(Math.max(0, end - 5), end))) {
    if (++end >= text.length) throw new Error('A blank never closes.');
  }
  return end;
}

function readBlank(text, start) {
  const alternatives = [];
  for (let at = start; ;) {
    const [share = '', percent = 0] = /^(?:=|%(-?\d+)%)/.exec(text.slice(at, at + 8)) ?? [];
    const middle = until(text, at + share.length + 1, '~#}', /(?:\\|&|&amp;)$/);
    const end = text[middle] === '#' ? until(text, middle + 1, '~}', /\\$/) : middle;
    alternatives.push({
      credit: share === '=' ? 1 : percent / 100,
      answer: unquoted(text.slice(at + share.length, middle)),
      feedback: shown(unquoted(text.slice(middle + 1, end))),
    });
    at = end + 1;
    if (text[end] === '}') return { alternatives, end: at };
  }
}

export function intervalOf({ answer }) {
  const number = String.raw`-?\d+\.?\d*(?:e[-+]?\d+)?`;
  if (!new RegExp(`^${number}:${number}$`).test(answer)) throw new Error(`Moodle cannot read ${answer}.`);
  const [centre, tolerance] = answer.split(':').map(Number);
  return [centre - tolerance, centre + tolerance];
}

/** The first alternative that matches wins. */
export function markBlank({ type, alternatives }, given) {
  const matches = (each) => {
    if (type === 'MULTICHOICE') return shown(each.answer) === given;
    if (type === 'SHORTANSWER') return each.answer.replaceAll('\\*', '*').toLowerCase() === given.toLowerCase();
    const [low, high] = intervalOf(each);
    return low <= given && given <= high;
  };
  return alternatives.find(matches) ?? { credit: 0, feedback: '' };
}

/** The blanks, and the HTML with `{#n}` in their places. */
function readCloze(source) {
  const blanks = [];
  let html = source;
  for (let found; (found = /\{(\d*):([A-Z_]+):/.exec(html));) {
    const { alternatives, end } = readBlank(html, found.index + found[0].length);
    blanks.push({ weight: Number(found[1]), type: found[2], alternatives });
    html = `${html.slice(0, found.index)}{#${blanks.length}}${html.slice(end)}`;
  }
  return { html, blanks };
}

export function readQuiz(xml) {
  const child = (node, name) => [...node.childNodes].find(({ nodeName }) => nodeName === name);
  const textOf = (node, name) => child(child(node, name), 'text').textContent.trim();
  const [category, ...questions] = [...create(xml).root().node.childNodes].filter(
    ({ nodeName }) => nodeName === 'question',
  );
  return {
    path: textOf(category, 'category')
      .split(/(?<!\/)\/(?!\/)/)
      .map((name) => name.replaceAll('//', '/').trim()),
    questions: questions.map((node) => {
      const cloze = readCloze(textOf(node, 'questiontext'));
      const file = child(child(node, 'questiontext'), 'file');
      const text = shown(cloze.html);
      return {
        ...cloze,
        text,
        type: node.getAttribute('type'),
        name: textOf(node, 'name'),
        code: /VOL-\w+-\w+/.exec(text)[0],
        lift: Number(/H = (\d+) m \+/.exec(text)?.[1]),
        solution: textOf(node, 'generalfeedback'),
        file: file && { name: file.getAttribute('name'), svg: Buffer.from(file.textContent, 'base64').toString() },
      };
    }),
  };
}

/** A new workspace with the roof tank, changed as given, and its export. */
export async function exported(changes = {}, query = 'variants=3') {
  const teacher = await newWorkspace();
  await teacher.ok('POST', '/v1/assignments', { ...ROOF_TANK, ...changes });
  const xml = await teacher.ok('GET', `${ADDRESS}/export/moodle?${query}`);
  return { teacher, ...readQuiz(xml) };
}
