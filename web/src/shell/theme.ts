import { createTheme, type MantineThemeOverride } from '@mantine/core';

const field = { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } };

export const theme: MantineThemeOverride = createTheme({
  primaryColor: 'indigo',
  primaryShade: { light: 8, dark: 8 },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontSizes: { xs: '12.5px', sm: '13px', md: '13px', lg: '15px', xl: '18px' },
  colors: {
    dark: [
      '#e4e6eb',
      '#c2c6cf',
      '#9ba1ad',
      '#7c8290',
      '#343843',
      '#282b34',
      '#1d2027',
      '#16181e',
      '#111318',
      '#0c0d11',
    ],
  },
  components: {
    ActionIcon: { defaultProps: { variant: 'default', size: 30 } },
    Button: { defaultProps: { size: 'xs' } },
    InputWrapper: field,
    Menu: {
      defaultProps: {
        position: 'bottom-end',
        shadow: 'md',
        withInitialFocusPlaceholder: false,
        transitionProps: { duration: 0 },
      },
    },
    Modal: {
      defaultProps: {
        radius: 10,
        closeButtonProps: { 'aria-label': 'Close' },
        overlayProps: { backgroundOpacity: 0.4 },
        transitionProps: { duration: 0 },
      },
    },
  },
});
