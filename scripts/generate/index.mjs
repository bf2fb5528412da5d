// Writes the committed files that follow from the source. With --check it writes nothing, and fails
// if one is stale.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { AUTO_ENTRY, BUILDER, MAIN_ENTRY, autoEntry, mainEntry } from './element-list.mjs';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

function save(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (process.argv.includes('--check')) {
    console.error(
      `${path} is stale. Run "npm run generate", and check that no public name has gone.`,
    );
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
  }
}

// The build needs this file, and the rest need the packages and the build.
save(MAIN_ENTRY, mainEntry());
save(AUTO_ENTRY, autoEntry());
await import('../set-up.mjs');
const { DIRECTIVES, angularDirectives } = await import('./angular.mjs');
const { elementsOf, manifest } = await import('./manifest.mjs');
const { reactFiles } = await import('./react.mjs');
const { reference } = await import('./reference.mjs');
const { surface } = await import('./surface.mjs');

const described = manifest();
save('custom-elements.json', json(described));
save('docs/elements.md', reference(elementsOf(described)));
const bound = elementsOf(described).filter(({ tagName }) => tagName !== BUILDER);
save(DIRECTIVES, await angularDirectives(bound));
for (const file of Object.entries(await reactFiles(bound))) save(...file);
// What is listed next is read from the build, which the bindings may have outdated.
execFileSync(process.execPath, ['scripts/set-up.mjs'], { stdio: 'inherit' });
save('public-surface.json', json(surface(elementsOf(described))));
