import { choice, text } from '../../declare/index.ts';
import { wirelessAuthCiphers, wirelessAuthTypes } from './choices.ts';

export const wirelessAuthenticationFields = {
  auth_type: choice(wirelessAuthTypes, { description: 'How stations prove that they may join.' }),
  auth_cipher: choice(wirelessAuthCiphers, {
    description: 'The cipher that protects its traffic.',
  }),
  auth_psk: text({
    max: 64,
    searchWeight: 2000,
    label: 'Pre-shared key',
    description: 'The key that stations join with.',
  }),
};
