// lion-form + lion-input with the Required validator; Lion renders the message itself.
import '@lion/ui/define/lion-form.js';
import '@lion/ui/define/lion-input.js';
import { Required } from '@lion/ui/form-core.js';

Required.getMessage = async () => 'Required';

export async function mount(container, fields) {
  const lionForm = document.createElement('lion-form');
  const form = lionForm.appendChild(document.createElement('form'));
  const hosts = fields.map(({ name, label, value }) =>
    Object.assign(document.createElement('lion-input'), {
      name,
      label,
      modelValue: value,
      validators: [new Required()],
    }),
  );
  form.append(...hosts);
  container.append(lionForm);
  await Promise.all([lionForm.registrationComplete, ...hosts.map((host) => host.updateComplete)]);
  if (lionForm.formElements.length !== fields.length)
    throw new Error('Not every field is registered');
  return {
    input: (i) => hosts[i].querySelector('input'),
    errorText: (i) =>
      hosts[i].querySelector('[slot=feedback]').shadowRoot.textContent.replace(/^\s*Error/, ''),
  };
}
