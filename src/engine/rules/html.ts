const ALLOWED_TAG =
  /<(?:\/?(?:p|strong|b|em|i|h[1-6]|ul|ol|li)|br ?\/?|a href="(?:https?:\/\/|mailto:)[^"<>]*"|\/a)>/gi;

/** Every `<` must open an allowed tag, spelled exactly, so no parser can read anything else into it. */
export const isSafeHtml = (html: string): boolean => !html.replace(ALLOWED_TAG, ' ').includes('<');

/** Stands for the text that a reader sees: as long as it, and blank when it is. */
export const visibleText = (html: string): string =>
  html
    .replace(ALLOWED_TAG, '')
    .replaceAll('&nbsp;', ' ')
    .replace(/&#?\w{1,32};/g, '&');
