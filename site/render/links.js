// Turns links between the repository's files into links between the site's pages. Each is
// relative, so that the site works under any path prefix.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';

const IMAGE = /\.(png|svg)$/;
const ELEMENT = /^docs\/elements\/(form-[\w-]+)\.md$/;

/** The way from the page at `url` up to the root of the site. */
export const rootOf = (url) => '../'.repeat(url.split('/').length - 2) || './';

/** An address of the site, as a link from the page at `url`. */
export const linkFrom = (address, url) => rootOf(url) + address.slice(1);

export const sourceUrl = (path) => `/source/${path.replace(/\/$/, '')}/`;

/** The address of the page that is made from a Markdown file, if there is one. */
export function documentUrl(path) {
  if (path === 'README.md') return '/';
  if (ELEMENT.test(path)) return path.replace(ELEMENT, '/elements/$1/');
  if (/^docs\/elements(\.md|\/)?$/.test(path)) return '/elements/';
  return /^docs\/.*\.md$/.test(path) ? `/${path.replace(/\.md$/, '/')}` : undefined;
}

function addressOf(path, anchor, page) {
  // What is a section of docs/elements.md is a page of its own here.
  if (path === 'docs/elements.md' && anchor.startsWith('#form-')) {
    return `/elements/${anchor.slice(1)}/`;
  }
  if (!ELEMENT.test(path) && !existsSync(path)) {
    throw new Error(`${page.source ?? page.url} links to ${path}, which does not exist.`);
  }
  if (documentUrl(path)) return documentUrl(path) + anchor;
  if (IMAGE.test(path)) {
    page.images.push(path);
    return `/${path}`;
  }
  page.sources.push(path);
  return sourceUrl(path);
}

/**
 * The address on the site for a link in `page`, which notes the `images` and `sources` that it
 * needs. A link that starts with `/` is an address of the site already.
 */
export function resolveLink(link, page) {
  if (/^(#|\/\/|[a-z]+:)/.test(link)) return link;
  const [, file, anchor] = /^([^#]*)(.*)$/.exec(link);
  const address = file.startsWith('/')
    ? link
    : addressOf(posix.join(posix.dirname(page.source ?? '.'), file), anchor, page);
  return linkFrom(address, page.url);
}
