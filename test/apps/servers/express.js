import express from 'express';
import { apply } from './apply.js';
import { fromNode } from './from-node.js';

const app = express();
app.use('/formloom', express.static('node_modules/formloom/dist/browser'));
app.all('/apply', fromNode(apply));
app.listen(process.env.PORT, '127.0.0.1');
