// Shows the reader's place: the current page in the navigation, and the section in the outline.

/** In pixels from the window's top. The last heading above this line is the one being read. */
const READING_LINE = 120;

/** Scrolls a list, and never the page, until one of its links is in view. */
function reveal(link) {
  const list = link?.closest('nav');
  if (!list) return;
  const top = link.offsetTop - list.scrollTop;
  if (top < 0 || top + link.offsetHeight > list.clientHeight) {
    list.scrollTop = link.offsetTop - list.clientHeight / 2;
  }
}

const navigation = document.querySelector('#navigation');
const revealPage = () => reveal(navigation.querySelector('[aria-current]'));
navigation.addEventListener('toggle', revealPage);
revealPage();

const links = [...document.querySelectorAll('.outline a')];
const headingOf = (link) => document.getElementById(decodeURIComponent(link.hash.slice(1)));

function markSection() {
  const current = links.findLast(
    (link) => headingOf(link).getBoundingClientRect().top < READING_LINE,
  );
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
  reveal(current);
}
addEventListener('scroll', markSection, { passive: true });
markSection();
