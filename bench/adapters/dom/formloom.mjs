import { createForm } from 'formloom';

function collect(root, selector, found = []) {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches(selector)) found.push(element);
    else if (element.shadowRoot) collect(element.shadowRoot, selector, found);
  }
  return found;
}

export async function mount(container, fields) {
  const children = fields.map(({ name, label, value }) => ({
    type: 'text',
    key: name,
    label,
    default: value,
    required: true,
  }));
  const root = Object.assign(document.createElement('form-root'), {
    model: createForm({ children }, { showIssues: 'always' }),
  });
  container.append(root);
  let hosts = [];
  const part = (i, name) => {
    if (hosts.length < fields.length) hosts = collect(container, 'form-field-text');
    return hosts[i]?.shadowRoot?.querySelector(`[part~=${name}]`);
  };
  return { input: (i) => part(i, 'input'), errorText: (i) => part(i, 'error')?.textContent ?? '' };
}
