// Builds small real projects with their own tools. One process shares the tarball and a browser.
import './from-git.mjs';
import './apps/angular.mjs';
