import { type Context, findRows, groupBy } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { deviceType, manufacturer, moduleTypeProfile } from '@plinth/schema/models';
import type { FileRecord } from '../files/records.ts';
import { isBlank, written } from '../import/cells.ts';
import type { Source } from '../import/interpret.ts';
import { isMapping } from '../files/yaml.ts';
import type { Definition } from './definitions.ts';
import { FACES, OWNER_LINKS, slugOf } from './format.ts';

/** `data:` URLs, by file name without its ending, such as `acme-x1.front`. */
export type Images = ReadonlyMap<string, string>;

const nameIn = (value: unknown): string[] =>
  isBlank(value) || isMapping(value) || Array.isArray(value) ? [] : [written(value)];

/** Collects records, with the manufacturers and profiles that they need and that do not exist yet. */
class Collection {
  readonly records: [Model, FileRecord][] = [];

  constructor(
    /** The stored name of each manufacturer, by its slug and by the slug of its name. */
    private readonly makers: Map<string, string>,
    private readonly profiles: Set<string>,
    /** The model that has a slug, by manufacturer and slug. */
    private readonly slugs: Map<string, string>,
    /** The slug of a model, by manufacturer and model. */
    private readonly models: ReadonlyMap<string, string>,
  ) {}

  private makerNamed(name: string, { place }: Pick<FileRecord, 'place'>): string {
    const slug = slugOf(name);
    if (!this.makers.has(slug)) {
      this.makers.set(slug, name);
      this.records.push([manufacturer, { place, values: { name, slug } }]);
    }
    return this.makers.get(slug)!;
  }

  /** A type keeps the slug that it has. A new one must not take another's, which would replace that. */
  private slugFor(maker: string, { name, values }: Definition): string {
    const [given] = nameIn(values.slug);
    let slug = given ?? this.models.get(`${maker}\n${name}`) ?? slugOf(`${maker} ${name}`);
    const stem = slug;
    for (
      let count = 2;
      !given && (this.slugs.get(`${maker}\n${slug}`) ?? name) !== name;
      count += 1
    )
      slug = `${stem}-${count}`;
    this.slugs.set(`${maker}\n${slug}`, name);
    return slug;
  }

  add(definition: Definition, images: Images): void {
    const { model, place, name, templates } = definition;
    const maker = this.makerNamed(definition.manufacturer, definition);
    const values: Record<string, unknown> = { ...definition.values, manufacturer: { name: maker } };
    if (model === deviceType) {
      const slug = (values.slug = this.slugFor(maker, definition));
      for (const face of FACES)
        if (images.has(`${slug}.${face}`)) values[`${face}_image`] = images.get(`${slug}.${face}`);
    }
    for (const profile of nameIn(values.profile).filter(
      (one) => !this.profiles.has(one.toLowerCase()),
    )) {
      this.profiles.add(profile.toLowerCase());
      this.records.push([moduleTypeProfile, { place, values: { name: profile } }]);
    }
    this.records.push([model, { place, values }]);
    const owner = { [OWNER_LINKS.get(model)!]: { model: name, 'manufacturer.name': maker } };
    for (const [type, records] of templates) {
      for (const record of records) {
        const [made] = nameIn(record.values.manufacturer);
        const by = made && { manufacturer: { name: this.makerNamed(made, record) } };
        this.records.push([
          type,
          { place: record.place, values: { ...record.values, ...by, ...owner } },
        ]);
      }
    }
  }
}

/** What to write for the definitions. Each record's place tells the definition that it came from. */
export async function sourcesFor(
  context: Context,
  definitions: readonly Definition[],
  images: Images,
): Promise<{ sources: Source[]; origins: Map<string, Definition> }> {
  const makers = await findRows(context, manufacturer, { select: ['name', 'slug'] });
  const profiles = await findRows(context, moduleTypeProfile, { select: ['name'] });
  const types = await findRows(context, deviceType, {
    select: ['manufacturer_id', 'model', 'slug'],
    ordering: [],
  });
  const makerOf = new Map(makers.map(({ id, name }) => [id, name]));
  const collection = new Collection(
    new Map([
      ...makers.map(({ slug, name }) => [slug, name] as const),
      ...makers.map(({ name }) => [slugOf(name), name] as const),
    ]),
    new Set(profiles.map(({ name }) => name.toLowerCase())),
    new Map(
      types.map((type) => [`${makerOf.get(type.manufacturer_id)}\n${type.slug}`, type.model]),
    ),
    new Map(
      types.map((type) => [`${makerOf.get(type.manufacturer_id)}\n${type.model}`, type.slug]),
    ),
  );
  const origins = new Map<string, Definition>();
  for (const definition of definitions) {
    const start = collection.records.length;
    collection.add(definition, images);
    for (const [, { place }] of collection.records.slice(start))
      origins.set(`${place.file} ${place.row}`, definition);
  }
  const sources = [...groupBy(collection.records, ([model]) => model)].map(([model, list]) => ({
    model,
    records: list.map(([, record]) => record),
  }));
  return { sources, origins };
}
