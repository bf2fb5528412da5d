// The palette's icons for the built-in types, in the palette's order. They stand here, and not in
// each type's `editor`, so that no form loads them. A type that has none gets a plain one.

export const TYPE_ICONS: Readonly<Record<string, string>> = {
  text: 'M5 7V5h14v2M12 5v14M9 19h6',
  textarea: 'M4 6h16M4 10h16M4 14h16M4 18h9',
  number: 'M10 4 8 20M16 4l-2 16M4.5 9h15.5M4 15h15.5',
  date: 'M4 6h16v14H4zM4 10h16M8 3v4M16 3v4',
  radio: 'M12 4a8 8 0 100 16 8 8 0 000-16zM12 10a2 2 0 100 4 2 2 0 000-4z',
  picker: 'M3 6h18v12H3zM13 11l2.5 2.5L18 11',
  checkbox: 'M4 4h16v16H4zM8 12l3 3 5-6',
  toggle: 'M8 7h8a5 5 0 010 10H8A5 5 0 018 7zM16 11a1 1 0 100 2 1 1 0 000-2z',
  rating: 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1 6.4-5.5-3-5.5 3 1-6.4L3 9.7l6.2-.9z',
  range: 'M3 12h8M17 12h4M14 9a3 3 0 100 6 3 3 0 000-6z',
  matrix: 'M3 6h5M3 12h5M3 18h5M14 6h.01M14 12h.01M14 18h.01M20 6h.01M20 12h.01M20 18h.01',
  ranking: 'M12 6h9M12 12h9M12 18h9M6 4v16M3 7l3-3 3 3M3 17l3 3 3-3',
  file: 'm20 11-8 8a5 5 0 01-7-7l8-8a3.3 3.3 0 014.7 4.7l-8 8a1.7 1.7 0 01-2.4-2.4L15 7',
  signature: 'M3 20h18M4 15c4-2 7-9 5-11s-3 6-1 11c2-5 4-4 4-2s2 1 3-1c1 2 3 3 5 2',
  'date-range': 'M4 6h16v14H4zM8 3v4M16 3v4M8 14h8M14 12l2 2-2 2',
  'rich-text': 'M7 5h6a3.5 3.5 0 010 7H7zM7 12h7a3.5 3.5 0 010 7H7z',
  action: 'M3 7h18v10H3zM9 12h6',
  deferred: 'M12 4a8 8 0 108 8M12 8v4l3 2',
  page: 'M6 3h8l4 4v14H6zM14 3v4h4',
  section: 'M4 4h16M4 9h16v11H4z',
  list: 'M4 4h16v5H4zM4 13h9M4 19h9M18 14v6M15 17h6',
  table: 'M3 5h18v14H3zM3 10h18M3 14.5h18M10 5v14',
  group: 'M8 4H4v16h4M16 4h4v16h-4M9 10h6M9 14h6',
  content: 'M13 4v16M17 4v16M19 4h-9a4 4 0 000 8h3',
  empty: 'M4 5h16M4 19h16M12 9v6',
  hidden: 'M3 12s3-6 9-6 9 6 9 6-3 6-9 6-9-6-9-6zM4 20 20 4',
};

export const PLAIN_ICON = 'M4 7h16v10H4zM8 10v4';
export const FORM_ICON = 'M5 3h14v18H5zM9 8h6M9 12h6M9 16h3';
