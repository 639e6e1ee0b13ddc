import type { Feature } from '@console';

export default {
  routes: [
    { path: '/user/profile/', component: () => import('./profile-page.tsx') },
    { path: '/user/password/', component: () => import('./password-page.tsx') },
    { path: '/user/preferences/', component: () => import('./preferences-page.tsx') },
    { path: '/user/api-tokens/', component: () => import('./tokens-page.tsx') },
    { path: '/users/tokens/add/', component: () => import('./new-token-page.tsx') },
  ],
  controls: [{ on: ['users.token'], field: 'token' }],
} satisfies Feature;
