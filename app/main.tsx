import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { catchStrayDrops } from './material/stray-drops.ts';
import { App } from './shell/App.tsx';
import { connectPermalink } from './state/permalink.ts';
import './styles/tokens.css';
import './styles/base.css';

connectPermalink();
catchStrayDrops();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
