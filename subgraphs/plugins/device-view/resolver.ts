import {
  allGuards,
  type Context,
  graphql,
  Guarded,
  JsonScalar,
  may,
  mayOn,
  models,
  setting,
  toId,
  z,
} from 'plinth/plugin';
import { faceplatesOf } from './faceplates.ts';
import { templateKeys } from './ports.ts';
import type { Drawing } from './types.ts';
import { deviceView } from './view.ts';

const { Arg, Ctx, ID, Query, Resolver } = graphql;

const showOnDeviceTab = setting(
  'DEVICE_VIEW_SHOW_ON_DEVICE_TAB',
  z.stringbool().default(false),
  'Whether a device’s main tab shows its faceplate too.',
);
const deviceTabPosition = setting(
  'DEVICE_VIEW_DEVICE_TAB_POSITION',
  z.enum(['bottom', 'top']).default('bottom'),
  'Where the main tab shows the faceplate.',
);

@Resolver()
export class DeviceViewResolver {
  @Query(() => JsonScalar, {
    description: 'The faceplates of a device or its virtual chassis, with the state of each port.',
  })
  @Guarded(allGuards(may('view', deviceView), mayOn('view', models.device)))
  async device_view_drawing(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the device.' }) id: string,
  ): Promise<Drawing> {
    const faceplates = await faceplatesOf(context, toId(id));
    const { settings } = context.runtime;
    return {
      faceplates,
      position: settings.get(showOnDeviceTab) ? settings.get(deviceTabPosition) : undefined,
    };
  }

  @Query(() => JsonScalar, {
    description: 'The `name` and layout `key` of each port template of a device type.',
  })
  @Guarded(mayOn('view', models.deviceType))
  device_view_port_keys(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the device type.' }) id: string,
  ): Promise<object[]> {
    return templateKeys(context, toId(id));
  }
}
