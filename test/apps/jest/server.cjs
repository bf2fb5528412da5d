// eslint-disable-next-line @typescript-eslint/no-require-imports -- this is what is being tried
const { validate } = require('formloom/engine');

const form = { children: [{ type: 'text', key: 'name', label: 'Name', required: true }] };
validate(form, {}).then(({ issues }) => console.log(issues[0].message));
