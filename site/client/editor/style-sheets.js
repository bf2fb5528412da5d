// Writes the changed tokens, each `{ name, value, kind }`, as plain CSS and as Tailwind's.

const block = (head, lines) => `${head} {\n${lines.map((line) => `  ${line};\n`).join('')}}`;

/** A theme sets its tokens on its class, where they would hide those of `:root`. */
const selectorOf = (theme) =>
  theme === 'default' ? ':root' : `:root .form-theme-${theme},\n:root`;

export function plainCss(changes, theme) {
  return block(
    selectorOf(theme),
    changes.map(({ name, value }) => `${name}: ${value}`),
  );
}

/** The namespace of Tailwind's theme that a token belongs in, which decides the classes it gives. */
function namespaceOf({ name, kind }) {
  if (kind === 'colour') return 'color-';
  if (name.includes('radius')) return 'radius-';
  if (name.includes('shadow')) return 'shadow-';
  if (name.includes('weight')) return 'font-weight-';
  if (name.includes('font-size')) return 'text-';
  return kind === 'size' ? 'spacing-' : undefined;
}

export function tailwindCss(changes, theme) {
  const variableOf = (change) => change.name.replace('--', `--${namespaceOf(change)}`);
  // Tailwind's variables stand on the root, where a token that a value names may not be set.
  const shared = changes.filter((change) => namespaceOf(change) && !change.value.includes('var('));
  const variables = shared.map((change) => `${variableOf(change)}: ${change.value}`);
  const tokens = changes.map((change) =>
    shared.includes(change) ? { ...change, value: `var(${variableOf(change)})` } : change,
  );
  return [
    "@import 'tailwindcss';",
    ...(variables.length ? [block('@theme', variables)] : []),
    plainCss(tokens, theme),
  ].join('\n\n');
}
