import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.layer.css';
import './styles/base.css';
import './styles/pages.css';
import './styles/values.css';
import './styles/shell.css';
import './styles/tables.css';
import './styles/forms.css';
import { createRoot } from 'react-dom/client';
import { App } from './entry/app.tsx';

createRoot(document.getElementById('root')!).render(<App />);
