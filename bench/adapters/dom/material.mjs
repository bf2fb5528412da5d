// md-outlined-text-field, with the message set through `error` and `errorText`.
import '@material/web/textfield/outlined-text-field.js';

export async function mount(container, fields) {
  const form = document.createElement('form');
  const hosts = fields.map(({ name, label, value }) => {
    const host = Object.assign(document.createElement('md-outlined-text-field'), {
      name,
      label,
      value,
      required: true,
    });
    host.style.display = 'flex'; // one per line, like the other peers
    host.addEventListener('input', () => {
      host.errorText = host.validationMessage;
      host.error = Boolean(host.errorText);
    });
    return host;
  });
  form.append(...hosts);
  container.append(form);
  const field = (host) => host.shadowRoot.querySelector('.field');
  await Promise.all(
    hosts.map((host) => host.updateComplete.then(() => field(host).updateComplete)),
  );
  return {
    input: (i) => hosts[i].shadowRoot.querySelector('input'),
    errorText: (i) =>
      field(hosts[i]).shadowRoot.querySelector('.supporting-text')?.textContent ?? '',
  };
}
