import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { transform } from 'esbuild';
import { defineForm } from 'formloom/engine';
import { lint } from 'formloom/lint';
import { examplesIn, withAssertions } from './support/examples.mjs';
import { eventually, pageOf, visitFile } from './support/pages.mjs';
import { CHECKOUT, project, read } from './support/project.mjs';

const PAGES = [
  'README.md',
  ...readdirSync(join(CHECKOUT, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const fitsFormat = new Ajv({ strict: false }).compile(
  JSON.parse(read('dist/definition.schema.json')),
);
const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** Every control in the page has drawn itself, and none shows a failure. */
async function checkDrawn(page) {
  await page.locator('[part~=field]').first().waitFor();
  assert.deepEqual(await page.locator('[part~=exception], :not(:defined)').allTextContents(), []);
}

const RUNNERS = {
  async js({ code, inBrowser }) {
    if (!inBrowser) {
      project.write('example.js', withAssertions(code));
      return project.run('node example.js');
    }
    project.write('example.js', `${withAssertions(code)}\nwindow.finished = true;`);
    await project.bundle('example.js');
    project.write('example.html', pageOf('<script type="module" src="out/example.js"></script>'));
    return visitFile(project.folder, 'example.html', async (page) => {
      await eventually(() => page.evaluate(() => window.finished), true);
      if (code.includes('form-root')) await checkDrawn(page);
    });
  },
  async ts({ code }) {
    project.write('example.ts', code);
    await project.run('npx tsc --noEmit --strict --skipLibCheck --module nodenext example.ts');
    project.write('example.js', (await transform(withAssertions(code), { loader: 'ts' })).code);
    await project.run('node example.js');
  },
  html({ code }) {
    project.write(
      'example.html',
      pageOf(
        `<script type="module" src="node_modules/formloom/dist/browser/formloom.js"></script>${code}`,
      ),
    );
    return visitFile(project.folder, 'example.html', async (page) => {
      await checkDrawn(page);
      for (const [, name] of code.matchAll(/::part\(([\w-]+)\)/g))
        await page.locator(`[part~="${name}"], [exportparts*=":${name}"]`).first().waitFor();
      for (const [token] of code.matchAll(/--form-[\w-]+/g))
        assert.ok(read('public-surface.json').includes(`"${token}"`), token);
    });
  },
  json({ code }) {
    assert.ok(fitsFormat(defineForm(JSON.parse(code)).spec), JSON.stringify(fitsFormat.errors));
    assert.deepEqual(lint(JSON.parse(code)), []);
  },
  sh({ code }) {
    const known = [...Object.keys(JSON.parse(read('package.json')).scripts), 'pack'];
    for (const [, script] of code.matchAll(/^npm (?:run )?(\S+)/gm))
      assert.ok(known.includes(script), script);
  },
};

function checkQuote({ code, from }) {
  const source = linesOf(read(from));
  linesOf(code).reduce((start, line) => {
    assert.ok(source.includes(line, start), `${from} has no line "${line}" there`);
    return source.indexOf(line, start) + 1;
  }, 0);
}

function checkLinks(path) {
  for (const [, target, anchor] of read(path).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const file = target ? join(dirname(path), target) : path;
    assert.ok(existsSync(join(CHECKOUT, file)), file);
    if (!anchor) continue;
    const headings = [...read(file).matchAll(/^#+ (.*)/gm)].map(([, words]) =>
      words
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
    assert.ok(headings.includes(anchor), `${file}#${anchor}`);
  }
}

describe('the docs', () => {
  for (const path of PAGES) {
    it(`${path}: its examples run, and its links lead somewhere`, async () => {
      checkLinks(path);
      for (const example of examplesIn(path)) {
        if (example.from) checkQuote(example);
        else if (example.name) project.write(example.name, example.code);
        // A block of `text` is a diagram.
        else if (example.language !== 'text') await RUNNERS[example.language](example);
      }
    });
  }

  it('fail on a wrong result', () =>
    assert.rejects(RUNNERS.js({ code: '1 + 1; // => 3' }), /2 is not 3/));
});

describe('the JSON Schema of the definition format', () => {
  it('accepts a type that a registry may hold', () => {
    assert.ok(fitsFormat({ children: [{ type: 'rating', key: 'a', stars: 3 }] }));
  });

  it('refuses what defineForm refuses', () => {
    const MISTAKES = [
      { requierd: true },
      { minLength: -1 },
      { input: 'emial' },
      { key: undefined },
    ];
    for (const mistake of MISTAKES) {
      const spec = JSON.parse(
        JSON.stringify({ children: [{ type: 'text', key: 'a', ...mistake }] }),
      );
      assert.throws(() => defineForm(spec), { name: 'DefinitionError' });
      assert.equal(fitsFormat(spec), false, JSON.stringify(mistake));
    }
  });
});
