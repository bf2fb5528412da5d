import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { transform } from 'esbuild';
import { defineForm } from 'formloom/engine';
import { lint } from 'formloom/lint';
import { IMPORT_ALL } from './support/late-tags.mjs';
import { examplesIn, withAssertions } from './support/examples.mjs';
import { eventually, fill, jsonOf, pageOf, textsOf, visit, visitFile } from './support/pages.mjs';
import { CHECKOUT, project, read } from './support/project.mjs';

const pagesIn = (folder) =>
  readdirSync(join(CHECKOUT, folder)).flatMap((name) =>
    name.endsWith('.md') ? `${folder}/${name}` : [],
  );
const PAGES = ['README.md', ...pagesIn('docs')];
const TAGS = JSON.parse(read('custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .flatMap(({ tagName }) => tagName ?? []);
const NPM_COMMANDS = ['init', 'install', 'pack', 'pkg'];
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
      if (/form-(root|builder)/.test(code)) await checkDrawn(page);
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
    const known = [...Object.keys(JSON.parse(read('package.json')).scripts), ...NPM_COMMANDS];
    for (const [, script] of code.matchAll(/^npm (?:run )?(\S+)/gm))
      assert.ok(known.includes(script), script);
  },
};

const MODULE_SCRIPT = /<script type="module">(.*?)<\/script>/gs;
const JSON_SCRIPT = /<script type="application\/json">(.*?)<\/script>/gs;

/**
 * Gives `use` a function that draws one of the examples, alone in a page where the elements are
 * registered, and throws if it fails. They share one bundle and one page, which keeps this quick.
 */
async function withLivePage(examples, use) {
  const entryPoints = examples.map(({ code }, index) => {
    const scripts = [...code.matchAll(MODULE_SCRIPT)].map(([, script]) => script);
    project.write(`live-${index}.js`, scripts.join('\n'));
    return project.path(`live-${index}.js`);
  });
  project.write('live.js', IMPORT_ALL);
  await project.bundle('live.js', { entryPoints: [project.path('live.js'), ...entryPoints] });
  project.write('live.html', pageOf('<script type="module" src="out/live.js"></script>'));

  const prepare = async (page) => {
    const { origin } = new URL(page.url());
    const logged = [];
    page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    const draw = async (example) => {
      await page.evaluate(
        async ([markup, script]) => {
          document.body.innerHTML = markup;
          // An element may render before the example's script has run, as in any page.
          await new Promise((resolve) => setTimeout(resolve));
          await import(script);
        },
        [example.code.replace(MODULE_SCRIPT, ''), `/out/live-${examples.indexOf(example)}.js`],
      );
      await page.locator('[part~=field], [part~=content], [part~=exception]').first().waitFor();
      await eventually(() => page.locator('[part~=loading]').count(), 0);
      const shown = await page.locator('[part~=exception], :not(:defined)').allTextContents();
      const faults = [...shown, ...logged.splice(0)];
      assert.equal(faults.length, 0, `${faults.join('\n')}\n\n${example.code}`);
    };
    await use(draw, page);
  };
  const routes = { '/favicon.ico': (_, response) => response.writeHead(204).end() };
  await visitFile(project.folder, 'live.html', prepare, { routes });
}

/** Follows the tutorial's last steps in a browser, against the tutorial's own server. */
async function bookRoom(page) {
  const errors = textsOf(page, '[part~=error]');
  await fill(page, 'Name', 'Ann');
  await (await fill(page, 'Email', 'ann@example.com')).press('Enter');
  await fill(page, 'Arrival', '12/25/2027');
  await fill(page, 'Departure', '12/24/2027');
  await page.getByRole('checkbox', { name: 'I need parking' }).check();
  await page.getByRole('button', { name: 'Submit' }).click();
  await eventually(errors, ['Departure must be after arrival', 'Enter Number plate']);

  await page.getByRole('checkbox', { name: 'I need parking' }).uncheck();
  await (await fill(page, 'Departure', '12/28/2027')).press('Enter');
  await eventually(errors, ['We are full on that day']);

  await (await fill(page, 'Arrival', '12/26/2027')).press('Enter');
  await page.locator('output:not(:empty)').waitFor();
  await eventually(jsonOf(page, 'output'), {
    name: 'Ann',
    email: 'ann@example.com',
    arrival: '2027-12-26',
    departure: '2027-12-28',
    parking: false,
  });
}

function checkQuote({ code, from }) {
  const source = linesOf(read(from));
  linesOf(code).reduce((start, line) => {
    assert.ok(source.includes(line, start), `${from} has no line "${line}" there`);
    return source.indexOf(line, start) + 1;
  }, 0);
}

function checkLinks(path) {
  const prose = read(path).replace(/^```.*?^```/gms, '');
  for (const [, target, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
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

  it('have a tutorial that ends in a working form and server', async (test) => {
    for (const { name, language, code } of examplesIn('docs/tutorial.md')) {
      if (name) project.write(name, code);
      if (language !== 'html') continue;
      project.write('index.html', code.replace('<form-root>', '<form-root action="/bookings">'));
    }
    const server = spawn(process.execPath, ['server.js'], {
      cwd: project.folder,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    test.after(() => server.kill());
    const [address] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
    await visit(`${address}`.trim(), bookRoom);
  });
});

describe('the pages of the elements', () => {
  it('are one for each tag of the manifest', () => {
    const expected = TAGS.map((tag) => `docs/elements/${tag}.md`);
    assert.deepEqual(pagesIn('docs/elements').sort(), expected.sort());
  });

  it('have examples that draw, and links that lead somewhere', (test) => {
    const pages = TAGS.map((tag) => {
      const path = `docs/elements/${tag}.md`;
      return { tag, path, examples: examplesIn(path) };
    });
    const all = pages.flatMap(({ examples }) => examples);
    return withLivePage(all, async (draw, page) => {
      for (const { tag, path, examples } of pages) {
        await test.test(path, async () => {
          assert.ok(read(path).startsWith(`# \`<${tag}>\`\n`), 'The heading must be the tag');
          checkLinks(path);
          let drawn = 0;
          for (const example of examples) {
            assert.equal(example.language, 'html');
            for (const [, code] of example.code.matchAll(JSON_SCRIPT)) RUNNERS.json({ code });
            await draw(example);
            drawn += await page.locator(tag).count();
          }
          assert.ok(drawn, `No example draws <${tag}>`);
        });
      }
    });
  });

  it('fail on an exception view or a console error', () => {
    const broken = {
      code: '<form-root><script type="application/json">{ "titel": "" }</script></form-root>',
    };
    const noisy = {
      code: `<form-field-text></form-field-text><script type="module">console.error('Oops')</script>`,
    };
    return withLivePage([broken, noisy], async (draw) => {
      await assert.rejects(draw(broken), { name: 'AssertionError', message: /"title"/ });
      await assert.rejects(draw(noisy), { message: /^Oops/ });
    });
  });
});

describe('the JSON Schema of the definition format', () => {
  it('accepts a type that a registry may hold', () => {
    assert.ok(fitsFormat({ children: [{ type: 'rating', key: 'a', stars: 3 }] }));
    assert.ok(fitsFormat({ children: [{ type: 'colour', key: 'a', alpha: true }] }));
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
