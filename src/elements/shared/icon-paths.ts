// The icons that several elements use, as paths on a 24 by 24 grid.

export const ALERT = 'M12 3a9 9 0 100 18 9 9 0 000-18zm0 5v5m0 3.5v.01';
export const WARNING = 'M12 4 3 20h18zm0 6v4m0 3v.01';
export const CHECK = 'm5 13 4 4L19 7';
export const CLOSE = 'M6 6l12 12M18 6 6 18';
export const DOWN = 'm6 9 6 6 6-6';
export const UP = 'm6 15 6-6 6 6';
export const PLUS = 'M12 5v14M5 12h14';
export const TRASH = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';
export const UNDO = 'M9 14 4 9l5-5M4 9h10a5.5 5.5 0 010 11h-3';
export const REDO = 'm15 14 5-5-5-5m5 5H10a5.5 5.5 0 000 11h3';
export const UPLOAD = 'M12 15V4M7 9l5-5 5 5M4 16v4h16v-4';
