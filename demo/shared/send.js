const MOST_SHOWN = 5000;

function showResult(root, { title, value }) {
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const json = JSON.stringify(value, null, 2);
  const heading = make('h2', { textContent: title, tabIndex: -1 });
  const data = make('pre', {
    textContent: json.length > MOST_SHOWN ? `${json.slice(0, MOST_SHOWN)}…` : json,
    tabIndex: 0,
  });
  const back = make('button', { textContent: 'Back to the form' });
  const result = make('section', { id: 'result' });
  result.append(
    heading,
    make('p', { textContent: 'This is what the server accepted:' }),
    data,
    back,
  );
  back.addEventListener('click', () => {
    result.remove();
    root.hidden = false;
    root.scrollIntoView();
  });
  root.hidden = true;
  root.after(result);
  heading.focus();
}

/**
 * Has a `<form-root>` post to the demo's server, and show the reply. `action` alone would post, but
 * show nothing.
 */
export function sendTo(root, address) {
  root.handler = async (value) => {
    const response = await fetch(address, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'accept-language': root.locale },
      body: JSON.stringify(value),
    });
    const reply = await response.json();
    if (reply.issues) return reply.issues;
    if (!response.ok) throw new Error(reply.error);
    return showResult(root, reply);
  };
}
