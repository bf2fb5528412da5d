import { createServer } from 'node:http';
import { apply } from './apply.js';
import { fromNode } from './from-node.js';

createServer(fromNode(apply)).listen(process.env.PORT, '127.0.0.1');
