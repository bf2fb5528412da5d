// An example has no server. What it submits is accepted here, and shown under the form.

function show(value) {
  // An example with an output of its own says what it wants to.
  if (document.querySelector('output:not(.submitted)')) return;
  const output = document.querySelector('.submitted') ?? document.createElement('output');
  Object.assign(output, { className: 'submitted', dir: 'ltr' });
  document.body.append(output);
  const named = (_key, part) => (part instanceof File ? part.name : part);
  output.value = `Submitted: ${JSON.stringify(value, named)}`;
}

function showNative(form) {
  const data = new FormData(form);
  const valueOf = (name) => (data.getAll(name).length > 1 ? data.getAll(name) : data.get(name));
  show(Object.fromEntries([...data.keys()].map((name) => [name, valueOf(name)])));
}

export function standInForServer() {
  addEventListener('form-submit', ({ detail }) => show(detail.value), { capture: true });
  addEventListener('submit', (event) => {
    if (event.defaultPrevented || event.target.method === 'dialog') return;
    event.preventDefault();
    showNative(event.target);
  });

  const fetchFromHost = window.fetch;
  window.fetch = async (...given) => {
    const request = new Request(...given);
    return request.method === 'GET' ? fetchFromHost(request) : new Response(null, { status: 204 });
  };
}
