// The builder's own icons, as paths on a 24 by 24 grid.
export * from '../../elements/shared/icon-paths.js';

export const BRANCH = 'M6 4v16M6 14c0-4 12-1 12-7M15 7l3-3 3 3';
export const CODE = 'm8 8-4 4 4 4M16 8l4 4-4 4';
export const COPY = 'M9 9h11v11H9zM5 15H4V4h11v1';
export const DOWNLOAD = 'M12 4v11M7 10l5 5 5-5M4 16v4h16v-4';
export const DUPLICATE = 'M9 9h11v11H9zM5 15H4V4h11v1M14.5 12v5M12 14.5h5';
export const HELP =
  'M12 3a9 9 0 100 18 9 9 0 000-18zM9.5 9.5a2.5 2.5 0 114 2c-1 .7-1.5 1-1.5 2M12 16.5v.01';
export const INDENT = 'M5 12h13M13 7l5 5-5 5';
export const LINK =
  'M10 14a4 4 0 006 0l3-3a4 4 0 00-6-6l-1 1M14 10a4 4 0 00-6 0l-3 3a4 4 0 006 6l1-1';
export const MOVE_DOWN = 'M12 5v14M7 14l5 5 5-5';
export const MOVE_UP = 'M12 19V5M7 10l5-5 5 5';
export const OPEN = 'M3 6h6l2 2h10v11H3z';
export const OUTDENT = 'M19 12H6M11 7l-5 5 5 5';
export const PASTE = 'M8 5H5v16h14V5h-3M9 3h6v4H9z';
export const SUM = 'M18 5H6l7 7-7 7h12';
