// The style sheet and the scripts of an exported page. They are the same for every form, and take
// what differs from the page's own markup.

export const STYLES = `
:root { color-scheme: light dark; font: 100%/1.5 system-ui, sans-serif; }
body { margin: 0; background: light-dark(#f3f4f6, #0c0d10); color: light-dark(#1b1d22, #e9eaee); }
main {
  box-sizing: border-box; max-width: 48rem; margin: 2.5rem auto; padding: clamp(1rem, 5vw, 2.5rem);
  border-radius: 0.75rem; background: var(--form-surface, light-dark(#fff, #17191e));
  box-shadow: 0 1px 3px #0003;
}
#languages { display: flex; justify-content: end; align-items: center; gap: 0.5rem; margin-bottom: 1rem; }
#language, #download { min-height: 2.75rem; border-radius: var(--form-radius, 0.375rem); font: inherit; }
#language { padding-inline: 0.5rem; border: 1px solid GrayText; background: Canvas; color: inherit; }
#done { margin-top: 1.5rem; padding: 1rem 1.25rem; border-radius: 0.5rem; background: light-dark(#e8f5ec, #15301f); }
#done p { margin: 0 0 0.75rem; font-weight: 600; }
#download {
  padding-inline: 1.25rem; border: 1px solid transparent; font-weight: 600; cursor: pointer;
  background: var(--form-accent, light-dark(#17663a, #8fdcaa)); color: var(--form-on-accent, light-dark(#fff, #0c0d10));
}
@media (max-width: 48rem), print { main { min-height: 100dvh; margin: 0; border-radius: 0; box-shadow: none; } }
@media print { #languages, #download { display: none; } }
`;

/** Starts in the first of the reader's languages that the form has, and follows the menu. */
export const LANGUAGE_SCRIPT = `{
  const menu = document.getElementById('language');
  const tags = [...menu.options].map(({ value }) => value.toLowerCase());
  const base = (tag) => tag.split('-')[0];
  const placesOf = (wanted) => [tags.indexOf(wanted), tags.map(base).indexOf(base(wanted))];
  const places = navigator.languages.flatMap((tag) => placesOf(tag.toLowerCase()));
  const follow = () => {
    const { value, dir, dataset } = menu.selectedOptions[0];
    Object.assign(document.documentElement, { lang: value, dir });
    document.title = dataset.title;
    for (const [id, words] of Object.entries(JSON.parse(dataset.words))) {
      document.getElementById(id)?.replaceChildren(words);
    }
  };
  menu.selectedIndex = places.find((place) => place >= 0) ?? 0;
  menu.addEventListener('change', follow);
  follow();
}`;

/** Offers the answers of a valid submit as a file, until they are edited again. */
export const DOWNLOAD_SCRIPT = `{
  const root = document.querySelector('form-root');
  const done = document.getElementById('done');
  const button = document.getElementById('download');
  let answers;

  const dataUrlOf = (file) => new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  const toJson = async (value) => {
    if (value instanceof Blob) return { name: value.name, type: value.type, url: await dataUrlOf(value) };
    if (Array.isArray(value)) return Promise.all(value.map(toJson));
    if (!value || typeof value !== 'object') return value;
    const entries = Object.entries(value).map(async ([key, part]) => [key, await toJson(part)]);
    return Object.fromEntries(await Promise.all(entries));
  };

  root.addEventListener('form-submit', ({ detail }) => {
    answers = detail.value;
    done.hidden = false;
    button.focus();
  });
  root.addEventListener('form-change', () => { done.hidden = true; });
  button.addEventListener('click', async () => {
    const json = JSON.stringify(await toJson(answers), null, 2);
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
    link.download = 'answers.json';
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
}`;
