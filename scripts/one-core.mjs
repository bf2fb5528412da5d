// Lets the entry of a browser build hold the core itself, so that it takes one request and not two.
// A chunk cannot import it back: a page may load it as `formloom.js?v=2`, or under another name, and
// would get a second copy. So the entry leaves what its chunks need on a global, and they read that.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** Rollup gives what only chunks import a name of one or two letters. */
const LONGEST_MADE_UP_NAME = 2;

const asProperties = (list, write) =>
  list.split(',').map((item) => {
    const [first, second = first] = item.trim().split(' as ');
    return write(first, second);
  });

/** Two releases on one page must not meet. */
function sharedPlace(name) {
  const hash = createHash('sha256').update(name);
  for (const part of ['engine', 'elements']) hash.update(readFileSync(`dist/${part}/core.js`));
  return `globalThis[Symbol.for('formloom ${hash.digest('hex').slice(0, 12)}')]`;
}

export function oneCore(name) {
  return {
    name: 'one-core',
    renderChunk(code, { isEntry }) {
      const shared = sharedPlace(name);
      if (!isEntry) {
        const fromEntry = new RegExp(`^import (?:\\{ (.*) \\} from )?'\\.\\./${name}\\.js';$`, 'm');
        return code.replace(fromEntry, (_, list) =>
          list
            ? `const { ${asProperties(list, (outer, inner) => `${outer}: ${inner}`)} } = ${shared};`
            : '',
        );
      }
      return code.replace(/^export \{ (.*) \};$/m, (_, list) => {
        const all = asProperties(list, (inner, outer) => ({ inner, outer }));
        const open = all.filter(({ outer }) => outer.length > LONGEST_MADE_UP_NAME);
        return `${shared} ??= { ${all.map(({ inner, outer }) => `${outer}: ${inner}`)} };
          export { ${open.map(({ inner, outer }) => `${inner} as ${outer}`)} };`;
      });
    },
  };
}

/** Writes `elements/<tag>.js`, which defines a tag that `formloom.js` leaves until it is used. */
export const lateEntries = (tags) => ({
  name: 'late-entries',
  generateBundle(_, bundle) {
    for (const tag of tags) {
      const { fileName } = Object.values(bundle).find(({ facadeModuleId }) =>
        facadeModuleId?.replaceAll('\\', '/').endsWith(`/${tag}/register.js`),
      );
      const source = `import '../formloom.js';\nexport * from '../${fileName}';\n`;
      this.emitFile({ type: 'asset', fileName: `elements/${tag}.js`, source });
    }
  },
});
