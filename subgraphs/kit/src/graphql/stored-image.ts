import 'reflect-metadata';
import { Ctx, Field, Int, ObjectType } from 'type-graphql';
import { storedImage } from '../media/images.ts';
import type { Context } from '../runtime/context.ts';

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

  @Field(() => Int, { description: 'Its length in bytes; 0 if the file is missing.' })
  async size(@Ctx() context: Context): Promise<number> {
    return (await storedImage(context, this.name))?.bytes.length ?? 0;
  }

  @Field(() => Int, { description: 'Its width in pixels; 0 if the file is missing.' })
  async width(@Ctx() context: Context): Promise<number> {
    return (await storedImage(context, this.name))?.width ?? 0;
  }

  @Field(() => Int, { description: 'Its height in pixels; 0 if the file is missing.' })
  async height(@Ctx() context: Context): Promise<number> {
    return (await storedImage(context, this.name))?.height ?? 0;
  }
}
