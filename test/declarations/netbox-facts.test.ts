import { readdirSync, readFileSync } from 'node:fs';
import { findModel, type Model, modelOf, paramFilters } from '@plinth/schema';
import { beforeEach, describe, expect, it } from 'vitest';
import { fullNames, restName } from '../../gateway/src/rest/shape.ts';
import { hasReference, NO_REFERENCE, referencePath } from '../harness/reference.ts';

interface FieldFacts {
  type: string;
  to?: string;
  on_delete?: string;
  reverse?: string;
  required?: boolean;
  null?: boolean;
  unique?: boolean;
  derived?: boolean;
  max_length?: number;
  default?: unknown;
  choices?: string;
}

interface Facts {
  table: string;
  rest_path?: string;
  features: string[];
  fields: Record<string, FieldFacts>;
  rest_fields?: Record<string, string>;
  brief?: string[];
  filters?: Record<string, string>;
}

const read = (...path: string[]) => JSON.parse(readFileSync(referencePath(...path), 'utf8'));
const files = hasReference ? readdirSync(referencePath('models')) : [];
const types = files.map(
  (file) => [file.replace('.json', ''), read('models', file) as Facts] as const,
);

/** NetBox's other name for the rows that are script modules here. */
const PROXIED = 'core.managedfile';

/** Django's own permissions and bookkeeping, and a secret that is never stored here. */
const LEFT_OUT = [
  'core.objecttype.contenttype_ptr',
  'dcim.cablepath.path_objects',
  'extras.taggeditem.content_object',
  'users.group.permissions',
  'users.token.plaintext',
  'users.user.user_permissions',
];

/** Served by endpoints of their own, not from the declaration. */
const OWN_ENDPOINTS = ['extras.scriptmodule', 'users.userconfig'];

/** Where NetBox's API demands more or less than its storage does, the API is followed. */
const AS_THE_API = [
  'vpn.ikepolicy.version: default',
  'vpn.ikepolicy.proposals: required',
  'vpn.ipsecpolicy.proposals: required',
  'vpn.tunnel.status: default',
  'vpn.tunneltermination.role: default',
];

const declared = types.filter(([key]) => key !== PROXIED);
const served = declared.filter(([key, facts]) => facts.rest_path && !OWN_ENDPOINTS.includes(key));

function givenFields(key: string, facts: Facts) {
  return Object.entries(facts.fields).filter(
    ([name, field]) =>
      !field.derived && !name.startsWith('_') && !LEFT_OUT.includes(`${key}.${name}`),
  );
}

function linkProblems(model: Model, name: string, facts: FieldFacts) {
  const field = model.fields.get(name);
  if (field?.role !== 'link' && field?.role !== 'many') return [];
  const onDelete = facts.on_delete?.replace('set_null', 'clear');
  const target = modelOf(field.to);
  return [
    field.to !== facts.to && 'target',
    field.role === 'link' && field.onDelete !== onDelete && 'on delete',
    !!field.required !== !!facts.required && 'required',
    facts.reverse &&
      !facts.reverse.includes('taggeditem') &&
      target.relations.get(facts.reverse)?.target !== model &&
      'way back',
  ];
}

function valueProblems(
  model: Model,
  name: string,
  facts: FieldFacts,
  choices: Record<string, { value: unknown; label: string }[]>,
) {
  const field = model.fields.get(name);
  if (field?.role !== 'value' || field.hidden || field.readOnly) return [];
  const { limits, choices: set } = field.kind;
  const listed = (options: readonly { value: unknown; label: string }[] = []) =>
    options.map(({ value, label }) => [value, label]).join();
  const plainDefault =
    typeof facts.default !== 'object' &&
    facts.default &&
    !['DateTime', 'Array'].includes(facts.type);
  return [
    facts.required && !field.required && 'required',
    !!facts.unique !== !!field.unique && 'unique',
    facts.max_length &&
      !set &&
      limits?.maxLength &&
      limits.maxLength !== facts.max_length &&
      'length',
    plainDefault &&
      String(field.default) !== String(facts.default).replace(/\.0$/, '') &&
      'default',
    facts.choices && listed(set?.options) !== listed(choices[facts.choices]) && 'choices',
  ];
}

/** Runs a check over the types, and gives what it found as `dcim.site.name`. */
function found(among: typeof types, check: (model: Model, facts: Facts) => string[]) {
  return among.flatMap(([key, facts]) =>
    check(modelOf(key), facts).map((name) => `${key}.${name}`),
  );
}

const lacking = (wanted: string[], present: string[]) =>
  wanted.filter((name) => !present.includes(name));

describe('the declarations, beside the facts of NetBox', () => {
  beforeEach(({ skip }) => skip(!hasReference, NO_REFERENCE));

  it('have every type, in the same table', () => {
    expect(declared.length).toBeGreaterThan(100);
    expect(declared.map(([key]) => findModel(key)?.table)).toEqual(
      declared.map(([, { table }]) => table),
    );
  });

  it('have every feature', () => {
    expect(found(declared, (model, facts) => lacking(facts.features, [...model.features]))).toEqual(
      [],
    );
  });

  it('have every field', () => {
    const missing = found(declared, (model, facts) =>
      lacking(
        givenFields(model.key, facts).map(([name]) => name),
        [...model.fields.keys()],
      ),
    );
    expect(missing).toEqual([]);
  });

  it('agree on links, limits, defaults and choices', () => {
    const choices = read('choices.json');
    const problems = found(declared, (model, facts) =>
      givenFields(model.key, facts).flatMap(([name, field]) =>
        [...linkProblems(model, name, field), ...valueProblems(model, name, field, choices)]
          .filter(Boolean)
          .map((problem) => `${name}: ${problem}`),
      ),
    );
    expect(problems).toEqual(AS_THE_API);
  });

  it('have every filter', () => {
    const missing = found(declared, (model, { filters = {} }) =>
      lacking(Object.keys(filters), [...paramFilters(model).keys()]),
    );
    expect(missing).toEqual([]);
  });

  it('are served at the same REST paths', () => {
    expect(served.map(([key]) => modelOf(key).rest?.path)).toEqual(
      served.map(([, facts]) => facts.rest_path),
    );
  });

  it('answer with every REST field', () => {
    const missing = found(served, (model, { rest_fields = {} }) => {
      const answered = Object.keys(rest_fields).filter(
        (name) => name !== 'display_url' && !rest_fields[name]!.includes('write only'),
      );
      return lacking(
        answered,
        fullNames(model).map((name) => restName(model, name)),
      );
    });
    expect(missing).toEqual([]);
  });

  it('have the same brief forms', () => {
    const own = (names: readonly string[] = []) =>
      lacking([...names], ['id', 'url', 'display', 'display_url']).sort();
    const briefOf = (model: Model) => own(model.brief?.map((name) => restName(model, name)));
    expect(served.map(([key]) => [key, briefOf(modelOf(key))])).toEqual(
      served.map(([key, facts]) => [
        key,
        own(facts.brief?.length ? facts.brief : Object.keys(facts.rest_fields!)),
      ]),
    );
  });
});
