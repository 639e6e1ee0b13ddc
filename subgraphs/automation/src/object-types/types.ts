import { JsonScalar } from '@plinth/kit';
import { Field, Float, Int, ObjectType } from 'type-graphql';

type Decorate = (description: string, nullable?: boolean) => PropertyDecorator;

const typed =
  (type: () => object): Decorate =>
  (description, nullable) =>
    Field(type, { description, nullable });

const Text = typed(() => String);
const Texts = typed(() => [String]);
const Flag = typed(() => Boolean);
const Json = typed(() => JsonScalar);
const Bound = typed(() => Float);
const Choices = typed(() => [ChoiceDescription]);

@ObjectType({ description: 'One value that a field or filter offers.' })
export class ChoiceDescription {
  @Json('What is stored.') value!: string | number;
  @Text('What people see.') label!: string;
  @Text("A colour's name, for badges.", true) color?: string;
  @Text('The heading that it is listed under.', true) group?: string;
}

@ObjectType({ description: 'A field of an object type.' })
export class FieldDescription {
  @Text('Its name in the API. That of a custom field is `cf_` and its key.') name!: string;
  @Text('The name that people see.') label!: string;
  @Text('What it means.') description!: string;
  @Flag('Whether that says no more than its label, so that a form can leave it out.', true)
  obvious?: boolean;
  @Text('`value`, `link`, `many`, `generic`, `path`, `computed`, `tally` or `custom`.')
  role!: string;
  @Text('The sort of value, such as `slug`; `object` for links.') kind!: string;
  @Flag('Whether it holds a list of them.') many!: boolean;
  @Flag('Whether a new object needs it.') required!: boolean;
  @Flag('Whether it can be null.') nullable!: boolean;
  @Flag('Whether a query can select it.') readable!: boolean;
  @Flag('Whether a write can give it.') writable!: boolean;
  @Flag('Whether a list can be ordered by it.') sortable!: boolean;
  @Flag('Whether it is slow to work out.', true) costly?: boolean;
  @Flag('Whether it is a credential.', true) confidential?: boolean;
  @Flag('Whether it is a custom field to show only when it has a value.', true) quiet?: boolean;
  @Json('What a new object gets.', true) default?: unknown;
  @Choices('The values that it may have.', true) choices?: readonly ChoiceDescription[];
  @Text('What a number is measured in: a symbol, or the name of the field that holds it.', true)
  unit?: string;
  @Bound('The lowest number.', true) min?: number;
  @Bound('The highest number.', true) max?: number;
  @Field(() => Int, { nullable: true, description: 'The most characters.' }) max_length?: number;
  @Texts('The types that it links to or names.', true) targets?: readonly string[];
  @Json("For a picker: the target's filters, and the field here that gives each its value.", true)
  narrow_by?: object;
  @Json('For a picker: filters that always apply.', true) limit_to?: unknown;
  @Texts('For a link to one of several types, the fields with its type and ID.', true)
  columns?: readonly string[];
  @Text('For a value that GraphQL gives as an object, what to select of it.', true)
  selection?: string;
  @Text('For a count, the way back that it counts.', true) counts?: string;
  @Text('The heading of a custom field.', true) group?: string;
}

@ObjectType({ description: 'The objects of another type that link to an object.' })
export class WayBackDescription {
  @Text('Its name in the API.') name!: string;
  @Text('The name that people see.') label!: string;
  @Text('The type that it leads to.') target!: string;
  @Flag('Whether it can lead to several objects.') many!: boolean;
  @Json("The `params` that list them. `$id` stands for the object's ID.") params!: object;
  @Json('The fields that make a new object one of them.', true) preset?: object;
}

@ObjectType({ description: 'A REST-style filter, as `params` takes.' })
export class FilterDescription {
  @Text('Its name.') name!: string;
  @Text('The name that people see.') label!: string;
  @Text('The sort of value; `object` for an ID.') kind!: string;
  @Text('The type whose IDs it takes.', true) target?: string;
  @Choices('The values that it takes.', true) choices?: readonly ChoiceDescription[];
  @Texts('What may follow its name after two underscores.') lookups!: readonly string[];
}

@ObjectType({ description: 'An object type, as it is declared.' })
export class TypeDescription {
  @Text('Such as `dcim.site`.') key!: string;
  @Text('Such as `dcim`.') app!: string;
  @Text('Its name, as in a sentence.') name!: string;
  @Text('The plural of its name.') plural!: string;
  @Text('What it is for.') summary!: string;
  @Text('Its list in the console.', true) console_path?: string;
  @Text('Its REST endpoint.', true) rest_path?: string;
  @Text('`Device` stands for `DeviceInput` too.') graphql_name!: string;
  @Text('The name of its GraphQL type.') graphql_type!: string;
  @Text('`device` stands for `device_list`, `device_create` and so on.') graphql_field!: string;
  @Texts('Its opt-in behaviour, such as `tags`.') features!: readonly string[];
  @Flag('Whether its objects have a `color`.') colored!: boolean;
  @Text('The link to what its objects are parts of.', true) belongs_to?: string;
  @Flag('Whether its objects nest.') tree!: boolean;
  @Texts('Which of `create`, `update` and `delete` it has.') operations!: readonly string[];
  @Texts('Every action that a permission can grant.') actions!: readonly string[];
  @Texts('The actions that you may do to some or all of its objects.') permitted!: string[];
  @Texts('Those of them that constraints limit.') constrained!: string[];
  @Texts("The console's default columns.") list_columns!: readonly string[];
  @Texts('The fields that cloning copies.') clone!: Promise<string[]>;
  @Texts('The fields that a search hit shows.') search_shows!: readonly string[];
  @Field(() => [FieldDescription], { description: 'Its fields, custom ones included.' })
  fields!: Promise<FieldDescription[]>;
  @Field(() => [WayBackDescription], { description: 'What links to it.' })
  ways_back!: WayBackDescription[];
  @Field(() => [FilterDescription], { description: 'Its filters, custom ones included.' })
  filters!: Promise<FilterDescription[]>;
}
