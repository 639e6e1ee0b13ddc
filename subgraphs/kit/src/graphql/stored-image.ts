import 'reflect-metadata';
import { Ctx, Field, ObjectType } from 'type-graphql';
import type { Context } from '../runtime/context.ts';

/** The subgraph that keeps images adds their size, width and height. */
@ObjectType('DjangoImageType', { description: 'An uploaded image.' })
export class StoredImage {
  @Field(() => String, { description: 'Its path in the media store.' })
  readonly name: string;

  constructor(name = '') {
    this.name = name;
  }

  @Field(() => String, { description: 'Its path on this server.' })
  path(): string {
    return `/media/${this.name.split('/').map(encodeURIComponent).join('/')}`;
  }

  @Field(() => String, {
    description: 'Where to download it, with the credentials of this request.',
  })
  url(@Ctx() context: Context): string {
    return context.request.origin + this.path();
  }
}
