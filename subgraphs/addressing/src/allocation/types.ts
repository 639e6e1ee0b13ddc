import {
  BigIntScalar,
  type Input,
  inputTypeOf,
  objectTypeOf,
  loadObject,
  type Context,
} from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { ipAddress, prefix, rir, vlanGroup, vrf } from '@plinth/schema/models';
import type { GraphQLResolveInfo } from 'graphql';
import { ArgsType, Ctx, Field, ID, Info, InputType, Int, ObjectType, Root } from 'type-graphql';

@ArgsType()
export class ParentArguments {
  @Field(() => ID, { description: 'The ID of the object whose free space is meant.' })
  id!: string;
}

@ArgsType()
export class ListingArguments extends ParentArguments {
  @Field(() => Int, { defaultValue: 50, description: 'How many to list, lowest first.' })
  limit!: number;
}

@ArgsType()
export class AllocationArguments extends ParentArguments {
  @Field(() => String, {
    nullable: true,
    description: 'Any text of yours. The same request with the same key gets the same objects.',
  })
  idempotency_key?: string | null;
}

@InputType({ description: 'One address to take.' })
export class IPAddressClaim {
  @Field(() => Int, { nullable: true, description: "A longer mask than the parent's." })
  prefix_length?: number | null;

  @Field(() => inputTypeOf(ipAddress), {
    nullable: true,
    description: 'Its other fields. The parent decides `address` and `vrf`.',
  })
  fields?: Input | null;
}

@InputType({ description: 'One prefix to take.' })
export class PrefixClaim {
  @Field(() => Int, { nullable: true, description: 'The length of its mask. Required.' })
  prefix_length?: number | null;

  @Field(() => inputTypeOf(prefix), {
    nullable: true,
    description: 'Its other fields. The parent decides `prefix` and `vrf`.',
  })
  fields?: Input | null;
}

/** Adds a link, and its ID as `<name>_id`, to a type whose values hold that ID. */
function Linked(name: string, model: Model): ClassDecorator {
  return (target) => {
    const prototype = target.prototype as Record<string, unknown>;
    const column = `${name}_id`;
    prototype[name] = (row: AnyRow, context: Context, info: GraphQLResolveInfo) =>
      row[column]
        ? loadObject(context, info, { type: model.key, id: row[column] as number })
        : null;
    [Root(), Ctx(), Info()].forEach((decorate, place) => decorate(prototype, name, place));
    const method = Object.getOwnPropertyDescriptor(prototype, name)!;
    const description = `The ${model.name} that it would belong to.`;
    Field(() => objectTypeOf(model), { nullable: true, description })(prototype, name, method);
    Field(() => ID, { nullable: true, description: `The ID of that ${model.name}.` })(
      prototype,
      column,
    );
  };
}

@ObjectType({ description: 'An address that nothing has taken.' })
@Linked('vrf', vrf)
export class AvailableIP {
  @Field(() => Int, { description: '4 or 6.' })
  family!: number;

  @Field(() => String, { description: "The address, with its parent's mask." })
  address!: string;
}

@ObjectType({ description: 'A block that no prefix covers.' })
@Linked('vrf', vrf)
export class AvailablePrefix {
  @Field(() => Int, { description: '4 or 6.' })
  family!: number;

  @Field(() => String, { description: 'The block.' })
  prefix!: string;
}

@ObjectType({ description: 'A VLAN ID that its group has not used.' })
@Linked('group', vlanGroup)
export class AvailableVLAN {
  @Field(() => Int, { description: 'The VLAN ID.' })
  vid!: number;
}

@ObjectType({ description: 'An AS number that nothing has taken.' })
@Linked('rir', rir)
export class AvailableASN {
  @Field(() => BigIntScalar, { description: 'The number.' })
  asn!: number;
}
