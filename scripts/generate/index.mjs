// Writes the committed files that follow from the source. With --check it writes nothing, and fails
// if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { elementsOf, manifest } from './manifest.mjs';
import { reference } from './reference.mjs';
import { surface } from './surface.mjs';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const described = manifest();
const files = {
  'custom-elements.json': json(described),
  'docs/elements.md': reference(elementsOf(described)),
  'public-surface.json': json(surface(elementsOf(described))),
};

for (const [path, text] of Object.entries(files)) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(
      `${path} is stale. Run "npm run generate", and check that no public name has gone.`,
    );
    process.exitCode = 1;
  } else writeFileSync(path, text);
}
