// An install from a git URL, which builds the package and so is slow.
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, Project } from './support/package.mjs';
import { describeReadme } from './support/readme.mjs';

async function installFromGit() {
  const repository = new Project('repository');
  const filter = (path) => !/^(node_modules|dist|build|results|\.git)$/.test(basename(path));
  cpSync(CHECKOUT, repository.folder, { recursive: true, filter });
  await repository.run('git init -q && git add -A');
  await repository.run(
    'git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Test',
  );
  const user = new Project('from-git');
  await user.install(`git+${pathToFileURL(repository.folder)}`);
  return user;
}

describeReadme('a git URL', installFromGit);
