import { JsonScalar } from '@plinth/kit';
import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';

@ObjectType({
  description: 'How one field of an object changes. Links are given by their display.',
})
export class FieldDifference {
  @Field(() => String, { description: 'Its name. That of a custom field is `cf_` and its key.' })
  name!: string;

  @Field(() => JsonScalar, { nullable: true, description: 'The value before.' })
  before?: unknown;

  @Field(() => JsonScalar, { nullable: true, description: 'The value after.' })
  after?: unknown;
}

@ObjectType({ description: 'The net change of one object.' })
export class ObjectDifference {
  @Field(() => String, { description: '`create`, `update` or `delete`.' })
  action!: string;

  @Field(() => String, { description: 'Its type, such as `dcim.site`.' })
  object_type!: string;

  @Field(() => ID, { description: 'Its ID. What a dry run creates gets another one later.' })
  object_id!: number;

  @Field(() => String, { description: 'Its name, as people see it.' })
  display!: string;

  @Field(() => [FieldDifference], { description: 'The fields that differ.' })
  fields!: FieldDifference[];
}

@ObjectType({ description: 'What a write did, or would do, to the objects that you may view.' })
export class ChangeReport {
  @Field(() => String, {
    nullable: true,
    description: 'What `undo` takes. Null after a dry run, and where nothing changed.',
  })
  request_id?: string;

  @Field(() => Int, { description: 'How many objects are created.' })
  created!: number;

  @Field(() => Int, { description: 'How many objects are changed.' })
  updated!: number;

  @Field(() => Int, { description: 'How many objects are deleted.' })
  deleted!: number;

  @Field(() => [ObjectDifference], { description: 'The first `limit` of the changes.' })
  changes!: ObjectDifference[];

  @Field(() => [String], { description: 'What else you should know.' })
  notes!: string[];
}

@ArgsType()
export class ReportArguments {
  @Field(() => Boolean, { nullable: true, description: 'Runs every rule, and keeps nothing.' })
  dry_run?: boolean | null;

  @Field(() => Int, { nullable: true, description: 'The most changes to list; 200 unless given.' })
  limit?: number | null;

  @Field(() => String, { nullable: true, description: 'A note for the change records.' })
  changelog_message?: string | null;
}

@InputType({ description: 'A file, as `text` or as `base64`.' })
export class FileInput {
  @Field(() => String, { description: 'Its name or path. The ending tells the format.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Its content, where that is text.' })
  text?: string | null;

  @Field(() => String, { nullable: true, description: 'Its bytes, in any encoding or format.' })
  base64?: string | null;
}
