// Loads the code that places a popup. The listbox and the calendar reach it through here, since a
// module that loads late must not import another.
import { lazy } from '../../support/lazy.js';

export const popups = lazy(() => import('./popup.js'), 'Popup');
