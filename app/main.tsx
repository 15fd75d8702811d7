import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { connectPermalink } from './state/permalink.ts';
import './styles/tokens.css';
import './styles/base.css';

connectPermalink();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
