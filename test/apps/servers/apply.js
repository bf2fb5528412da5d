import { handleForm } from 'formloom/server';

const card = {
  title: 'Library card',
  completed: 'Thank you, {name}.',
  children: [
    { type: 'text', key: 'name', label: 'Name', required: true },
    { type: 'number', key: 'age', label: 'Age', min: 0 },
  ],
};

const layout = (form) => `<!doctype html>
<html lang="en">
  <title>Library card</title>
  <link rel="stylesheet" href="/formloom/formloom.css" />
  <script type="module" src="/formloom/auto.js"></script>
  <main>${form}</main>
</html>`;

export async function apply(request) {
  const { done, value, html, status } = await handleForm(card, request, { action: '/apply' });
  if (done) console.log(JSON.stringify(value));
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  return new Response(layout(html), { status, headers });
}
