import { imageUploads, type Subgraph } from '@plinth/kit';
import { deviceType, imageAttachment } from '@plinth/schema/models';
import { cableHooks } from './cabling/cables.ts';
import { connectionProviders } from './cabling/connections.ts';
import { pathsFollowTheCabling } from './cabling/keep-paths.ts';
import { portMappingHooks, portMappingProviders } from './cabling/port-mappings.ts';
import { CablingResolver } from './cabling/resolver.ts';
import { traceMissingPaths } from './cabling/stored-paths.ts';
import { addressHooks } from './devices/addresses.ts';
import { belongingHooks } from './devices/belonging.ts';
import { chassisHooks } from './devices/chassis.ts';
import { deviceHooks } from './devices/devices.ts';
import { interfaceHooks } from './devices/interfaces.ts';
import { macAddressHooks } from './devices/mac-addresses.ts';
import { primaryFlagHooks } from './devices/primary-flags.ts';
import { ImpactResolver } from './impact/resolver.ts';
import { measureHooks } from './measures.ts';
import { attributeHooks } from './modules/attributes.ts';
import { moduleHooks } from './modules/modules.ts';
import { powerProviders } from './power/draw.ts';
import { PowerResolver } from './power/resolver.ts';
import { powerHooks } from './power/rules.ts';
import { spaceUtilization } from './racks/contents.ts';
import { ElevationResolver } from './racks/elevation.ts';
import { FullestRacksResolver } from './racks/fullest.ts';
import { placementHooks } from './racks/placement.ts';
import { rackTypeHooks } from './racks/rack-types.ts';
import { whereaboutsHooks } from './sites/whereabouts.ts';

/** The behaviour of physical infrastructure. */
export const dcim: Required<Pick<Subgraph, 'hooks' | 'providers' | 'resolvers' | 'rebuild'>> = {
  hooks: [
    imageUploads(deviceType),
    imageUploads(imageAttachment),
    ...rackTypeHooks,
    ...measureHooks,
    ...whereaboutsHooks,
    ...placementHooks,
    ...belongingHooks,
    ...deviceHooks,
    ...chassisHooks,
    ...addressHooks,
    ...interfaceHooks,
    ...macAddressHooks,
    ...primaryFlagHooks,
    ...moduleHooks,
    ...attributeHooks,
    ...portMappingHooks,
    ...powerHooks,
    ...cableHooks,
    pathsFollowTheCabling,
  ],
  providers: [...connectionProviders, ...portMappingProviders, ...powerProviders, spaceUtilization],
  resolvers: [
    CablingResolver,
    ElevationResolver,
    FullestRacksResolver,
    ImpactResolver,
    PowerResolver,
  ],
  async rebuild(context, report) {
    report('cable paths');
    await traceMissingPaths(context);
  },
};
