import { asSystem, type Context, findRows, PlinthError } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { customLink, graph } from '@plinth/schema/models';
import { Field, ID, ObjectType } from 'type-graphql';
import { Reference, renderTemplate } from '../templates/index.ts';

@ObjectType({ description: 'A custom link, rendered for one object.' })
export class RenderedLink {
  @Field(() => ID, { description: 'The ID of the custom link.' })
  id!: number;

  @Field(() => String, { description: 'Its text; its name if it failed.' })
  text!: string;

  @Field(() => String, { nullable: true, description: 'Its address, unless it failed.' })
  url?: string;

  @Field(() => String, { nullable: true, description: 'Why it failed.' })
  error?: string;

  @Field(() => String, { description: 'Links with the same group share a menu.' })
  group_name!: string;

  @Field(() => String, { description: 'The colour of its button.' })
  button_class!: string;

  @Field(() => Boolean, { description: 'Whether it opens in a new window.' })
  new_window!: boolean;
}

@ObjectType({ description: 'A graph, rendered for one object.' })
export class RenderedGraph {
  @Field(() => ID, { description: 'The ID of the graph.' })
  id!: number;

  @Field(() => String, { description: 'Its title.' })
  name!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The address of the image, unless it failed.',
  })
  embed_url?: string;

  @Field(() => String, { nullable: true, description: 'The address that the image leads to.' })
  embed_link?: string;

  @Field(() => String, { nullable: true, description: 'Why it failed.' })
  error?: string;
}

const SCHEMES = 'file ftp ftps http https irc mailto sftp ssh tel telnet tftp vnc xmpp'.split(' ');
const SHOWN_TO_VIEWERS = 'whoever may view an object sees its links';

/** A browser would run `javascript:` and its like, so only known schemes pass. */
function checkedUrl(text: string): string {
  const base = 'https://relative.invalid/';
  const scheme = URL.canParse(text, base) && new URL(text, base).protocol.slice(0, -1);
  if (scheme && SCHEMES.includes(scheme)) return text;
  throw new PlinthError(
    'BAD_USER_INPUT',
    `The address must be relative, or use one of ${SCHEMES.join(', ')}.`,
  );
}

function rendererFor(
  context: Context,
  model: Model,
  id: number,
): (source: string) => Promise<string> {
  const object = new Reference(model.key, id);
  const { userId, username, superuser } = context.caller;
  const user = { id: userId, username, is_superuser: superuser, is_authenticated: userId !== null };
  const data = { object, obj: object, user, request: { user, path: `${model.consolePath}${id}/` } };
  return async (source) =>
    (source.includes('{') ? await renderTemplate(context, source, data) : source).trim();
}

/** One broken template must not hide the others. */
async function orError<T>(work: () => Promise<T>): Promise<T | { error: string }> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PlinthError) return { error: error.message };
    throw error;
  }
}

export async function linksOf(context: Context, model: Model, id: number): Promise<RenderedLink[]> {
  const render = rendererFor(context, model, id);
  const where = { object_types: model.key, enabled: true };
  const shown: RenderedLink[] = [];
  for (const link of await findRows(asSystem(context, SHOWN_TO_VIEWERS), customLink, { where })) {
    const rendered = await orError(async () => {
      const text = await render(link.link_text);
      return text ? { text, url: checkedUrl(await render(link.link_url)) } : undefined;
    });
    if (rendered) shown.push({ ...link, text: link.name, ...rendered });
  }
  return shown;
}

export async function graphsOf(
  context: Context,
  model: Model,
  id: number,
): Promise<RenderedGraph[]> {
  const render = rendererFor(context, model, id);
  const where = { object_types: model.key };
  const shown: RenderedGraph[] = [];
  for (const one of await findRows(context, graph, { where })) {
    const rendered = await orError(async () => {
      const source = await render(one.source);
      const link = source && (await render(one.link));
      return source
        ? { embed_url: checkedUrl(source), embed_link: link ? checkedUrl(link) : undefined }
        : undefined;
    });
    if (rendered) shown.push({ id: one.id, name: one.name, ...rendered });
  }
  return shown;
}
