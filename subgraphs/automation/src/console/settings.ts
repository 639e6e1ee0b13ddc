import { admitted, anyone, type Context, Guarded, listSetting, setting } from '@plinth/kit';
import { Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { z } from 'zod';

const SCHEMES = 'file ftp ftps http https irc mailto sftp ssh tel telnet tftp vnc xmpp';

const banner = (name: string, where: string): ReturnType<typeof setting<string>> =>
  setting(name, z.string().default(''), `Markdown that the console shows ${where}.`);

const BANNER_TOP = banner('BANNER_TOP', 'above every page');
const BANNER_BOTTOM = banner('BANNER_BOTTOM', 'below every page');
const BANNER_LOGIN = banner('BANNER_LOGIN', 'on the sign-in page');

const ALLOWED_URL_SCHEMES = setting(
  'ALLOWED_URL_SCHEMES',
  listSetting.default(SCHEMES.split(' ')),
  "The schemes of the links that the console makes of users' text.",
);

const MAX_PATTERN_SIZE = setting(
  'MAX_PATTERN_SIZE',
  z.coerce.number().int().min(1).default(4096),
  'The most objects that a name pattern such as `Gi1/0/[1-48]` creates in the console.',
);

@ObjectType({ description: 'The settings that shape the console.' })
class ConsoleSettings {
  @Field(() => String, { description: 'Markdown for above every page.' })
  banner_top!: string;

  @Field(() => String, { description: 'Markdown for below every page.' })
  banner_bottom!: string;

  @Field(() => [String], { description: "The schemes that links in users' text may have." })
  allowed_url_schemes!: string[];

  @Field(() => Int, { description: 'The most objects that a name pattern may create.' })
  max_pattern_size!: number;
}

@Resolver()
export class ConsoleSettingsResolver {
  @Query(() => ConsoleSettings, { description: 'The settings that shape the console.' })
  @Guarded(admitted)
  console_settings(@Ctx() { runtime: { settings } }: Context): ConsoleSettings {
    return {
      banner_top: settings.get(BANNER_TOP),
      banner_bottom: settings.get(BANNER_BOTTOM),
      allowed_url_schemes: settings.get(ALLOWED_URL_SCHEMES).map((one) => one.toLowerCase()),
      max_pattern_size: settings.get(MAX_PATTERN_SIZE),
    };
  }

  @Query(() => String, { description: 'Markdown for the sign-in page. Needs no credentials.' })
  @Guarded(anyone)
  sign_in_banner(@Ctx() { runtime }: Context): string {
    return runtime.settings.get(BANNER_LOGIN);
  }
}
