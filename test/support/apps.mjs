// The small real projects of test/apps, each installed from the tarball as a user would install it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, Project, tarball } from './package.mjs';

/** Gives a copy of a project outside the checkout, with its packages and Formloom installed. */
export async function installApp(name) {
  const app = new Project(name);
  cpSync(join(CHECKOUT, 'test', 'apps', name), app.folder, { recursive: true });
  await app.install(tarball);
  return app;
}
