import '@fontsource-variable/inter/wght.css';
import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app';
import { attempt } from './state/notices';
import { start } from './state/start';
import { startTheme } from './state/theme';

startTheme();
attempt(start());
createRoot(document.getElementById('root')!).render(<App />);
