// The code that several controls share and that loads late. Each has a loader of its own, so that
// none imports another.
import { allOf, lazy } from '../../support/lazy.js';

export const popups = lazy(() => import('./popup.js'), 'Popup');
export const listboxes = lazy(() => import('./listbox.js'), 'Listbox');

export const loadListbox = (): Promise<unknown> | undefined =>
  allOf(popups.load(), listboxes.load());
