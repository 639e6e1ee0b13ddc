// Writes dist/sbom.cdx.json (CycloneDX) from the lock file, and dist/openvex.json.
import { Buffer } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';

const read = (file) => readFileSync(file, 'utf8');
const { name, version, license } = JSON.parse(read('package.json'));
const { importers, packages, snapshots } = parse(read('pnpm-lock.yaml'));

/** A key of the lock file, less the peers that it was resolved with. */
const plain = (key) => key.replace(/\(.*/, '');
const purlOf = (key) => `pkg:npm/${plain(key).replace(/^@/, '%40')}`;
const keyOf = ([dependency, resolved]) =>
  /^\d/.test(resolved) ? `${dependency}@${resolved}` : resolved;

function reachedFrom(direct) {
  const reached = new Set(
    Object.entries(direct).map(([dependency, entry]) => keyOf([dependency, entry.version])),
  );
  for (const key of reached) for (const next of needsOf(key)) reached.add(next);
  return [...reached];
}

function needsOf(key) {
  const { dependencies, optionalDependencies } = snapshots[key];
  return Object.entries({ ...dependencies, ...optionalDependencies }).map(keyOf);
}

const { dependencies, devDependencies } = importers['.'];
const required = new Set(reachedFrom(dependencies).map(plain));
const all = reachedFrom({ ...dependencies, ...devDependencies });
const product = purlOf(`${name}@${version}`);
const timestamp = new Date().toISOString();

const components = [...new Set(all.map(plain))].sort().map((key) => {
  const [, algorithm, digest] = /^sha(\d+)-(.*)$/.exec(packages[key].resolution.integrity);
  return {
    type: 'library',
    'bom-ref': purlOf(key),
    purl: purlOf(key),
    name: key.slice(0, key.lastIndexOf('@')),
    version: key.slice(key.lastIndexOf('@') + 1),
    // The others build Plinth, test it, or are compiled into the console.
    scope: required.has(key) ? 'required' : 'optional',
    hashes: [{ alg: `SHA-${algorithm}`, content: Buffer.from(digest, 'base64').toString('hex') }],
  };
});

const edges = new Map(all.map((key) => [purlOf(key), needsOf(key)]));
edges.set(
  product,
  Object.entries(dependencies).map(([dependency, entry]) => keyOf([dependency, entry.version])),
);

const write = (file, document) =>
  writeFileSync(`dist/${file}`, `${JSON.stringify(document, null, 1)}\n`);

write('sbom.cdx.json', {
  bomFormat: 'CycloneDX',
  specVersion: '1.5',
  version: 1,
  metadata: {
    timestamp,
    component: {
      type: 'application',
      'bom-ref': product,
      purl: product,
      name,
      version,
      licenses: [{ license: { id: license } }],
    },
  },
  components,
  dependencies: [...edges].map(([ref, needs]) => ({
    ref,
    dependsOn: [...new Set(needs.map(purlOf))],
  })),
});

function statementOf({ package: key, ...statement }) {
  if (!packages[key])
    throw new Error(
      `deploy/vulnerabilities.yaml assesses ${key}, which is no longer locked. Assess the new version, or remove the statement.`,
    );
  return { ...statement, products: [{ '@id': product, subcomponents: [{ '@id': purlOf(key) }] }] };
}

const statements = parse(read('deploy/vulnerabilities.yaml'), { merge: true }).map(statementOf);
if (statements.length === 0) throw new Error('An OpenVEX document needs at least one statement.');

write('openvex.json', {
  '@context': 'https://openvex.dev/ns/v0.2.0',
  '@id': `urn:${name}:vex:${version}`,
  author: 'The Plinth project',
  timestamp,
  version: 1,
  statements,
});
