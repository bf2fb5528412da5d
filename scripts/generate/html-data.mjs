/**
 * The tags and their attributes, in the "custom data" format that VS Code and other editors
 * complete HTML from.
 */
export function htmlData({ modules }) {
  const attribute = ({ name, description, type }) => {
    const values = [...(type?.text ?? '').matchAll(/'([^']+)'/g)].map(([, value]) => ({
      name: value,
    }));
    return {
      name,
      description,
      ...(values.length && { values }),
      ...(/^boolean\b/.test(type?.text) && { valueSet: 'v' }),
    };
  };
  const tags = modules
    .flatMap(({ declarations }) => declarations)
    .map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.map(attribute),
    }));
  return { version: 1.1, tags };
}
