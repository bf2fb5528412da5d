// Builds small real projects with their own tools. One process shares the tarball and a browser.
import './from-git.mjs';
import './apps/vite.mjs';
import './apps/next.mjs';
import './apps/unit-tests.mjs';
import './apps/angular.mjs';
import './apps/servers.mjs';
