// The suites for Vue, React, Angular and Svelte, on one install of the packed package.
import './frameworks.mjs';
import './attributes.mjs';
import './late-tags.mjs';
import './vue.mjs';
import './react.mjs';
import './angular.mjs';
