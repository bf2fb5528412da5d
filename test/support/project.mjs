// The user's project that most tests share, with the package installed in it.
import { Project, read, tarball } from './package.mjs';

export { CHECKOUT, read, tarball } from './package.mjs';

const TOOLS = [
  ...[
    'typescript',
    'svelte',
    'vue',
    'vue-tsc',
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
  ],
  ...['common', 'compiler', 'compiler-cli', 'core', 'forms', 'platform-browser'].map(
    (name) => `@angular/${name}`,
  ),
];
const { packages } = JSON.parse(read('package-lock.json'));

/** The project that most tests use, with the frameworks at the versions of the lockfile. */
export const project = new Project('from-tarball');
await project.install(
  tarball,
  ...TOOLS.map((name) => `${name}@${packages[`node_modules/${name}`].version}`),
);
