import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import { newWorkspace } from '../support/client.js';
import { ADMIN_KEY } from '../support/service-process.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const anchorsIn = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
const commandsIn = (page) => [...read(page).matchAll(/^```sh\n(curl[^]*?)^```/gm)].map(([, block]) => block);

/** Runs blocks as a reader would, in a scratch folder so that downloads land there. A refusal fails the command. */
async function run(blocks) {
  const folder = await mkdtemp(join(tmpdir(), 'voluta-docs-'));
  await symlink(join(ROOT, 'examples'), join(folder, 'examples'));
  const env = { ...process.env, KEY: (await newWorkspace()).key, VOLUTA_ADMIN_KEY: ADMIN_KEY };
  const outputs = [];
  try {
    for (const block of blocks) {
      const commands = block.replaceAll('http://127.0.0.1:3000', process.env.VOLUTA_TEST_URL);
      const script = `set -eo pipefail\ncurl() { command curl --silent --show-error --fail --noproxy '*' "$@"; }\n${commands}`;
      outputs.push(
        (await promisify(execFile)('bash', ['-c', script], { cwd: folder, env, maxBuffer: 2 ** 26 })).stdout,
      );
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  return outputs;
}

describe.each(PAGES)('%s', (page) => {
  it('links only to files and headings that exist', () => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  if (commandsIn(page).length > 0) {
    it('has commands that work', async () => {
      expect((await run(commandsIn(page))).join('\n')).not.toMatch(/"errors":\[\{"message"/);
    });
  }
});

it("gives the teaching skid's operating point from the README's first command", async () => {
  const { flow, head } = JSON.parse((await run(commandsIn('README.md').slice(0, 1)))[0]);
  expect([flow.toFixed(2), head.toFixed(2)]).toEqual(['3.45', '8.68']);
});

it('lists every page in the README', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
