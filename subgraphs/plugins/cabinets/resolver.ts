import {
  admitted,
  allGuards,
  type Context,
  element,
  type Endpoint,
  graphql,
  Guarded,
  invalid,
  JsonScalar,
  may,
  mayOn,
  models,
  svgAnswer,
  toId,
} from 'plinth/plugin';
import { ART } from './art/catalogue.ts';
import { drawArt } from './art/draw.ts';
import { documentOf } from './drawing/document.ts';
import { drawLayout } from './drawing/layout.ts';
import { mount } from './models.ts';
import { targetsFor } from './targets.ts';

const { Arg, Args, ArgsType, Ctx, Field, ID, Int, Query, Resolver } = graphql;

const LOOK = {
  face: '`front` or `rear`; all mounts unless given.',
  theme: '`light` or `dark`; the viewer’s own unless given.',
  thumb: 'With less contrast, and no labels or links.',
  images: 'Whether images and line art are drawn.',
  w: 'The width, in pixels.',
  h: 'The height, in pixels.',
};
const LARGEST = 20_000;
const optional = (name: keyof typeof LOOK): { nullable: true; description: string } => ({
  nullable: true,
  description: LOOK[name],
});

@ArgsType()
class CabinetLook {
  @Field(() => ID, { description: 'The ID of the host device.' }) id!: string;
  @Field(() => String, optional('face')) face?: string;
  @Field(() => String, optional('theme')) theme?: string;
  @Field(() => Boolean, optional('thumb')) thumb?: boolean;
  @Field(() => Boolean, optional('images')) images?: boolean;
  @Field(() => Int, optional('w')) w?: number;
  @Field(() => Int, optional('h')) h?: number;
}

@Resolver()
export class CabinetResolver {
  @Query(() => String, { description: 'The interior of a device, drawn as SVG.' })
  @Guarded(allGuards(may('view', mount), mayOn('view', models.device)))
  cabinet_layout_svg(
    @Ctx() context: Context,
    @Args(() => CabinetLook) look: CabinetLook,
  ): Promise<string> {
    if (look.face && !['front', 'rear'].includes(look.face))
      throw invalid('face', 'Expected front or rear.');
    if (look.theme && !['light', 'dark'].includes(look.theme))
      throw invalid('theme', 'Expected light or dark.');
    for (const side of ['w', 'h'] as const) {
      const pixels = look[side] ?? 1;
      if (pixels < 1 || pixels > LARGEST) throw invalid(side, `Expected 1 to ${LARGEST} pixels.`);
    }
    return drawLayout(context, toId(look.id), look);
  }

  @Query(() => JsonScalar, {
    description: 'The devices, device bays and module bays that fit a mount and are not placed.',
  })
  @Guarded(mayOn('view', mount))
  mount_targets(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the mount.' }) id: string,
    @Arg('q', () => String, { defaultValue: '', description: 'A part of a device’s name.' })
    q: string,
  ): Promise<object> {
    return targetsFor(context, toId(id), q);
  }

  @Query(() => JsonScalar, {
    description: 'The `key`, `label`, `category` and `svg` of each generic faceplate.',
  })
  @Guarded(admitted)
  cabinet_line_art(): object[] {
    return ART.map((art) => {
      const { key, label, category, width, height } = art;
      const view = { x: -1, y: -1, width: width + 2, height: height + 2 };
      const face = element('rect', { width, height, rx: 1.2, class: 'face' });
      return {
        key,
        label,
        category,
        svg: documentOf(
          { title: label, view, width: 2 * view.width, height: 2 * view.height },
          face,
          ...drawArt(art, art),
        ),
      };
    });
  }
}

export const layoutEndpoint: Endpoint = {
  method: 'GET',
  path: '/api/plugins/cabinet-view/layouts/{id}/svg/',
  alsoAt: '/dcim/devices/{id}/cabinet-layout/svg/',
  summary: 'Draws the interior of a device.',
  parameters: LOOK,
  async answer(call) {
    const text = (name: string): string | undefined => call.query.get(name) || undefined;
    const flag = (name: string): boolean | undefined =>
      text(name) ? !['0', 'false'].includes(text(name)!) : undefined;
    const pixels = (name: string): number | undefined =>
      text(name) ? Math.min(toId(text(name)), LARGEST + 1) : undefined;
    const { svg } = await call.graphql<{ svg: string }>(
      `query ($id: ID!, $face: String, $theme: String, $thumb: Boolean, $images: Boolean, $w: Int, $h: Int) {
        svg: cabinet_layout_svg(id: $id, face: $face, theme: $theme, thumb: $thumb, images: $images, w: $w, h: $h) }`,
      {
        id: call.id,
        face: text('face'),
        theme: text('theme'),
        thumb: flag('thumb'),
        images: flag('images'),
        w: pixels('w'),
        h: pixels('h'),
      },
    );
    return svgAnswer(svg);
  },
};
