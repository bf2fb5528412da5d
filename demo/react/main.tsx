import 'formloom';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Controls } from './Controls.js';
import { Order } from './Order.js';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Order />
    <h2>Single controls</h2>
    <Controls />
  </StrictMode>,
);
