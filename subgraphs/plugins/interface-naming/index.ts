import { definePlugin } from 'plinth/plugin';
import { demo } from './demo.ts';
import { renamingHooks } from './effects.ts';
import { applicable } from './pending.ts';
import { NameRuleResolver } from './resolver.ts';
import { nameRule } from './rule.ts';
import { validationHooks } from './validation.ts';

export default definePlugin({
  name: 'interface-naming',
  version: '1.0.0',
  summary: 'Rules that give a module’s interfaces the names that the device uses.',
  plinth: '>=0.1.0',
  models: [nameRule],
  hooks: [...validationHooks, ...renamingHooks],
  providers: [applicable],
  resolvers: [NameRuleResolver],
  demo,
});
