// The list of controls that are defined on first use, by type. `src/index.ts` leaves these out.
import { lazy } from '../../support/lazy.js';
import type { LateControls } from '../shared/late-tags.js';

export const LATE_CONTROLS: LateControls = {
  content: lazy(() => import('../form-field-content/register.js'), 'FormFieldContent'),
};
