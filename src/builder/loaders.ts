// The parts of the builder that load on first use.
import { lazy } from '../support/lazy.js';

export const codeEditors = lazy(() => import('./code/index.js'), 'createJsonEditor');
export const dragging = lazy(() => import('./drag/sensor.js'), 'listenForDrags');
export const exchange = lazy(() => import('./exchange/index.js'), 'openFile');
export const runtime = lazy(() => import('#builder/runtime'), 'RUNTIME');
export const themes = lazy(() => import('#builder/themes'), 'THEMES');
