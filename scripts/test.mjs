// `npm test`. Each suite keeps about one core busy, so that of the elements runs beside the others.
// Its output is held back until those are done.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

const start = (command, stdio) => spawn(command, { shell: true, stdio });

const elements = start('npm run test:elements 2>&1', ['ignore', 'pipe', 'inherit']);
const others = start('npm run test:node && npm run test:package', 'inherit');
const [output, [elementsCode], [othersCode]] = await Promise.all([
  text(elements.stdout),
  once(elements, 'close'),
  once(others, 'close'),
]);
process.stdout.write(output);
process.exitCode = elementsCode === 0 && othersCode === 0 ? 0 : 1;
