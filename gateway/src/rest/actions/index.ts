import type { Endpoint } from '../endpoint.ts';
import { accountActions } from './account.ts';
import { allocationActions } from './allocation.ts';
import { backgroundActions } from './background.ts';
import { cablingActions } from './cabling.ts';
import { circuitActions } from './circuits.ts';
import { customisationActions } from './customisation.ts';
import { elevationActions } from './elevation.ts';
import { napalmActions } from './napalm.ts';
import { scriptActions } from './scripts.ts';
import { searchActions } from './search.ts';
import { renderingActions } from './rendering.ts';
import { secretActions } from './secrets.ts';
import { statusActions } from './status.ts';
import { syncActions } from './syncing.ts';

/**
 * Endpoints that no declaration gives, one file per subject. Each translates to a GraphQL operation
 * through `call.graphql`, and holds no rule of its own. `shape.ts` gives the forms of objects,
 * `input.ts` turns a body into a mutation's input, and `paging.ts` makes pages.
 */
export const actions: readonly Endpoint[] = [
  ...statusActions,
  ...allocationActions,
  ...cablingActions,
  ...elevationActions,
  ...circuitActions,
  ...accountActions,
  ...searchActions,
  ...secretActions,
  ...backgroundActions,
  ...scriptActions,
  ...syncActions,
  ...napalmActions,
  ...customisationActions,
  ...renderingActions,
];
