// The list of controls that are defined on first use, by type. `src/index.ts` leaves these out.
import { lazy } from '../../support/lazy.js';
import type { LateControls } from '../shared/late-tags.js';

export const LATE_CONTROLS: LateControls = {
  content: lazy(() => import('../form-field-content/register.js'), 'FormFieldContent'),
  'date-range': lazy(() => import('../form-field-date-range/register.js'), 'FormFieldDateRange'),
  matrix: lazy(() => import('../form-field-matrix/register.js'), 'FormFieldMatrix'),
  ranking: lazy(() => import('../form-field-ranking/register.js'), 'FormFieldRanking'),
  rating: lazy(() => import('../form-field-rating/register.js'), 'FormFieldRating'),
  signature: lazy(() => import('../form-field-signature/register.js'), 'FormFieldSignature'),
};
