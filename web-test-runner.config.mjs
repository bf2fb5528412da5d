import { Server } from 'node:http';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { inputPlugin } from './scripts/input-plugin.mjs';
import { LAUNCHERS, freePort } from './scripts/launchers.mjs';

// Web Test Runner listens on every interface, whatever its `hostname` says.
const { listen } = Server.prototype;
Server.prototype.listen = function (options, ...rest) {
  const address = typeof options === 'object' ? options : { port: options };
  return listen.call(
    this,
    { ...address, host: '127.0.0.1' },
    ...rest.filter((part) => typeof part === 'function'),
  );
};

const launch = (name) => {
  if (!Object.hasOwn(LAUNCHERS, name))
    throw new Error(`BROWSERS takes ${Object.keys(LAUNCHERS)}, not "${name}".`);
  return LAUNCHERS[name]();
};

const asked = new Set();

/** Serves a module under `/fails-once/`, but not the first time that it is asked for. */
function failOnce(context, next) {
  if (!context.path.startsWith('/fails-once/')) return next();
  Object.assign(context, {
    type: 'js',
    body: 'export const answer = 42;',
    status: asked.has(context.path) ? 200 : 503,
  });
  asked.add(context.path);
  return undefined;
}

export default {
  files: 'src/elements/**/*.test.ts',
  browsers: await Promise.all((process.env.BROWSERS ?? 'chromium').split(',').map(launch)),
  hostname: '127.0.0.1',
  port: await freePort(),
  // Only the page in front gets real focus and keys.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  nodeResolve: { exportConditions: ['es2015', 'production'] },
  middleware: [failOnce],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), inputPlugin],
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><body><script type="module" src="${framework}"></script>`,
};
