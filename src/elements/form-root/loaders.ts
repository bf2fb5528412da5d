// The parts of a `<form-root>` that load on first use.
import { lazy } from '../../support/lazy.js';

export const drafting = lazy(() => import('./drafting.js'), 'showDraft');
export const takingOver = lazy(() => import('../takeover/takeover.js'), 'takeOver');
export const paging = lazy(() => import('./steps.js'), 'renderNavigation');
export const reviewing = lazy(() => import('../form-review/register.js'), 'FormReview');
