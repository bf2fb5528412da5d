import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { publint } from 'publint';
import { eventually, fill, pageOf, textsOf, visitFile } from './support/pages.mjs';
import { CHECKOUT, project, read, tarball } from './support/project.mjs';
import { definition, describeReadme, markup, signUp } from './support/readme.mjs';

describeReadme('the tarball', () => project);

describe('the package', () => {
  const inDist = (folder) => readdirSync(project.path('node_modules/formloom/dist', folder));
  const tags = inDist('elements').filter((name) => name.startsWith('form-'));
  const entries = [
    ...Object.keys(JSON.parse(read('package.json')).exports).filter((name) =>
      /^\.(\/[\w-]+)?$/.test(name),
    ),
    ...tags.map((tag) => `./elements/${tag}.js`),
    ...inDist('locales').flatMap((file) => (file.endsWith('.js') ? `./locales/${file}` : [])),
  ].map((name) => name.replace('.', 'formloom'));

  it('imports in Node from every entry point', async () => {
    const script = `for (const name of ${JSON.stringify([...entries, 'formloom/dist/browser/formloom.js'])}) await import(name);`;
    // Like any Angular library, `formloom/angular` needs the CLI's linker or else this compiler.
    project.write('entries.js', `import '@angular/compiler'; ${script} console.log('imported');`);
    assert.equal((await project.run('node entries.js')).trim(), 'imported');
  });

  for (const [module, resolution] of Object.entries({
    nodenext: 'nodenext',
    preserve: 'bundler',
  })) {
    it(`has sound types under ${resolution}`, async () => {
      const imports = entries.map((name, i) => `export * as entry${i} from '${name}';`);
      project.write('types.ts', `${imports.join('\n')}\n${read('test/fixtures/types.ts')}`);
      const options = `--noEmit --strict --target es2023 --module ${module} --moduleResolution ${resolution}`;
      assert.equal(await project.run(`npx tsc ${options} types.ts`), '');
    });
  }

  it('has types that name a misspelt property', async () => {
    project.write('misspelt.ts', read('test/fixtures/misspelt.ts'));
    const errors = await project.run(
      'npx tsc --noEmit --strict --skipLibCheck --module nodenext misspelt.ts || true',
    );
    for (const name of ['requierd', 'defualt', 'lable', 'maxitems', 'visibel', 'disabeld']) {
      assert.match(errors, new RegExp(`'${name}' does not exist`));
    }
    assert.doesNotMatch(errors, /'never'/);
  });

  it('is clean under publint', async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    });
    assert.deepEqual(messages, []);
  });

  it('has types that every resolution of ES modules finds', async () => {
    const typed = entries.map((name) => name.replace('formloom', '.')).join(' ');
    const attw = join(CHECKOUT, 'node_modules', '.bin', 'attw');
    const options = `--profile esm-only --no-definitely-typed --entrypoints ${typed}`;
    assert.match(
      await project.run(`"${attw}" "${tarball}" ${options}`),
      /No problems found|ignored/,
    );
  });

  it('brings in no other control with one', async () => {
    for (const tag of tags.filter((name) => name.startsWith('form-field-'))) {
      project.write('one.js', `import 'formloom/elements/${tag}.js';`);
      const { inputs } = (await project.bundle('one.js', { metafile: true, write: false }))
        .metafile;
      const eager = new Set(Object.keys(inputs).filter((path) => basename(path) === 'one.js'));
      for (const path of eager)
        for (const next of inputs[path]?.imports ?? [])
          if (next.kind !== 'dynamic-import') eager.add(next.path);
      assert.deepEqual(
        [...new Set([...eager].flatMap((path) => /form-field-[\w-]+/.exec(path) ?? []))],
        // The ends of a range are date fields.
        tag === 'form-field-date-range' ? [tag, 'form-field-date'] : [tag],
      );
    }
  });

  it('draws a list of objects from its own import, and names a control that is missing', async () => {
    const children = [
      {
        type: 'list',
        key: 'a',
        default: [{}],
        children: [
          { type: 'text', key: 'b' },
          { type: 'date', key: 'c' },
        ],
      },
    ];
    const imports = ['root', 'field-list', 'field-text'].map(
      (name) => `import 'formloom/elements/form-${name}.js';`,
    );
    project.write(
      'few.js',
      `${imports.join('')} document.querySelector('form-root').model = ${JSON.stringify({ children })};`,
    );
    await project.bundle('few.js');
    project.write(
      'few.html',
      pageOf('<form-root></form-root><script type="module" src="out/few.js"></script>'),
    );
    await visitFile(project.folder, 'few.html', async (page) => {
      await fill(page, 'b', 'x');
      const missing =
        '<form-field-date> is not defined: import formloom/elements/form-field-date.js';
      await eventually(textsOf(page, '[part~=exception]'), [missing]);
    });
  });

  it('works beside a second copy of itself', async () => {
    for (const copy of ['one', 'two'])
      cpSync(project.path('node_modules/formloom/dist/browser'), project.path(copy), {
        recursive: true,
      });
    project.write(definition.name, definition.code);
    const twice = markup.code.replace(
      /(import.*from) '[^']*formloom\.js';/,
      "import './one/formloom.js'; $1 './two/formloom.js';",
    );
    project.write('twice.html', pageOf(twice));
    await visitFile(project.folder, 'twice.html', signUp);
  });
});
