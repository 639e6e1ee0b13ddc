import type { Subgraph } from '@plinth/kit';
import { configContextProviders } from './config-contexts/provider.ts';
import { ConfigContextResolver } from './config-contexts/resolver.ts';
import { configContextRules } from './config-contexts/rules.ts';
import { choiceCounts, choiceSetHooks } from './custom-fields/choice-sets.ts';
import { customFieldFilter } from './custom-fields/filter.ts';
import { customValueHooks } from './custom-fields/merge.ts';
import { customFieldValues, expandedCustomFieldValues } from './custom-fields/provider.ts';
import { ChoiceSetResolver } from './custom-fields/resolver.ts';
import { settingsSuitTheType } from './custom-fields/rules.ts';
import { valuesFollowTheirField } from './custom-fields/upkeep.ts';
import { RenderingResolver } from './rendering/resolver.ts';
import { renderingRules } from './rendering/rules.ts';
import { DashboardResolver } from './saved-views/dashboard.ts';
import { anUnsharedViewIsItsWriters, savedFilterParam } from './saved-views/saved-filters.ts';
import { tagsSuitTheType } from './tags/rules.ts';
import { validatorHooks } from './validators/rules.ts';

/** The part of the subgraph with which users shape their data and its presentation. */
export const customisation: Required<
  Pick<Subgraph, 'resolvers' | 'providers' | 'filters' | 'hooks'>
> = {
  resolvers: [ConfigContextResolver, ChoiceSetResolver, DashboardResolver, RenderingResolver],
  providers: [
    ...configContextProviders,
    customFieldValues,
    expandedCustomFieldValues,
    choiceCounts,
  ],
  filters: [customFieldFilter, savedFilterParam],
  hooks: [
    ...customValueHooks,
    settingsSuitTheType,
    ...valuesFollowTheirField,
    ...choiceSetHooks,
    ...configContextRules,
    tagsSuitTheType,
    anUnsharedViewIsItsWriters,
    ...renderingRules,
    ...validatorHooks,
  ],
};
